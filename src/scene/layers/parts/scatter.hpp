#pragma once

#include "scene/layers/parts/parts.hpp"

namespace sky {

/// Where a layer's sights are: all over the endless sky, or at one place.
struct Scatter {
  enum class Arrangement { kScattered, kSingle };

  Arrangement arrangement = Arrangement::kScattered;
  double abundance = 1;
  double diversity = 1;
  double radius = 0.4;
  Placement place{};
  /// If this is set, a single sight is the one that has this id among the scattered ones.
  std::string id{};
  bool in_galaxies = false;

  bool operator==(const Scatter&) const = default;
  bool single() const { return arrangement == Arrangement::kSingle; }

  const Placement* placement() const { return single() ? &place : nullptr; }
  /// Whether it shows one sight that is named by its id. Other layers then leave that sight out.
  bool keeps_one() const { return single() && !id.empty(); }
  /// That id as a number. Any other text than a number is hashed.
  uint64_t kept_id() const;
  /// From 0 to 1: how far each sight strays from its layer's stated shape.
  double straying() const { return single() && id.empty() ? 0 : diversity; }
  /// The same for its tilt. At full diversity the stated tilt would have no effect, so a single sight then
  /// takes the stated tilt exactly, and can still be turned.
  double tilt_straying() const { return single() && diversity == 1 ? 0 : straying(); }
  double tilt_between(double stated, double rolled) const {
    return stated + tilt_straying() * (rolled - stated);
  }
  /// Whether a stated tilt has any effect.
  bool posed() const { return tilt_straying() < 1; }

  void declare(Parameters& parameters) {
    parameters.choice("arrangement", arrangement, {"scattered", "single"},
                      "All over the endless sky, or one that you place yourself");
    parameters.when(!single());
    parameters.add("abundance", abundance, {0.02, 25, "×", Scale::kLog}, "How many there are");
    parameters.when(!single() || !id.empty());
    parameters.add("diversity", diversity, {0, 1}, "How far each one strays from the shape set below");
    parameters.when(single());
    parameters.add("radius", radius, {0.01, 4, "heights", Scale::kLog},
                   "Its size, from its centre to its edge");
    parameters.add(
        "id", id,
        "Makes it the very sight that has this id in the list of sights, at any seed, and takes that out of "
        "the other layers. If it is empty, the seeds decide; other text makes up another sight");
    parameters.when(true);
    parameters.label({{"id", "Which one"}});
    parameters.vary({"radius"});
  }
  /// For every kind of sight but galaxies themselves.
  void declare_habitat(Parameters& parameters) {
    parameters.when(!single());
    parameters.add("in_galaxies", in_galaxies,
                   "Keeps them inside the galaxies that can be entered, each where it would be born");
    parameters.when(true);
    parameters.label({{"in_galaxies", "In galaxies"}});
  }
  bool lives_in_galaxies() const { return in_galaxies && !single(); }
  /// Call it last, since it opens a group.
  void declare_place(Parameters& parameters) { place.declare(parameters, single()); }
  /// The effort of finding them and of painting those in one view, at `cost` for a view that one fills.
  double work(double cost) const { return cost * (single() ? 1 : 1 + abundance / 10); }
};

}  // namespace sky
