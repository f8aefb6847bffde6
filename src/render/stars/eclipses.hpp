#pragma once

#include "render/frame.hpp"

namespace sky {

/// The solid bodies, such as planets and suns, that lie in front of a layer of stars. A star behind one must
/// lose its glare, or its spikes would stick out from the body's edge.
class Eclipses {
 public:
  /// Finds the bodies that may hide stars of `layer` within `rect`.
  Eclipses(const Frame& frame, const Layer& layer, const Rect& rect);

  /// The share of a star that shows, from 0 to 1.
  float shown(const Star& star) const;

 private:
  struct Body {
    Sight sight;
    double radius;
    double opacity;
  };

  double distance(const Star& star, const Sight& sight) const;

  const RayMap* ray_map_;
  std::vector<Body> bodies_;
};

}  // namespace sky
