#pragma once

#include "scene/layers/parts.hpp"

namespace sky {

/// Where a layer's sights are: all over the endless sky, or at one place.
struct Scatter {
  enum class Arrangement { kScattered, kSingle };

  Arrangement arrangement = Arrangement::kScattered;
  double abundance = 1;
  double diversity = 1;
  double radius = 0.4;
  Placement place;

  bool operator==(const Scatter&) const = default;
  bool single() const { return arrangement == Arrangement::kSingle; }

  /// From 0 to 1: how far each sight strays from its layer's stated shape.
  double straying() const { return single() ? 0 : diversity; }
  /// Whether a stated tilt or angle has any say.
  bool posed() const { return straying() < 1; }

  void declare(Parameters& parameters) {
    parameters.choice("arrangement", arrangement, {"scattered", "single"},
                      "All over the endless sky, or one that you place yourself");
    parameters.when(!single());
    parameters.add("abundance", abundance, {0.02, 25, "×", Scale::kLog}, "How many there are");
    parameters.add("diversity", diversity, {0, 1}, "How far each one strays from the shape set below");
    parameters.when(single());
    parameters.add("radius", radius, {0.01, 4, "heights", Scale::kLog},
                   "Its size, from its centre to its edge");
    parameters.when(true);
    parameters.vary({"radius"});
  }
  /// Call it last, since it opens a group.
  void declare_place(Parameters& parameters) { place.declare(parameters, single()); }
  /// The effort of finding them and of painting those in one view, at `cost` for a view that one fills.
  double work(double cost) const { return cost * (single() ? 1 : 1 + abundance / 10); }
};

}  // namespace sky
