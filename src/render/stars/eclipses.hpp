#pragma once

#include "render/frame.hpp"

namespace sky {

/// The planets and suns in front of a layer. A star behind one loses its glare, whose spikes would otherwise
/// stick out from the limb.
class Eclipses {
 public:
  /// For stars within `rect`.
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
