#pragma once

#include "scene/scene.hpp"

namespace sky {

/// What the passing of time does to the picture of a scene.
struct VisibleMotion {
  /// Stars twinkle or gas drifts, which needs every frame that the display can show.
  bool shimmers = false;
  /// The speed of the fastest body or surface in view, in view heights a second, or 0 if it is too slow to
  /// see.
  double body_speed = 0;
  /// Multiplies the rate of the clock, which is slower for a camera that is close to the ground.
  double pace = 1;

  /// For a picture of `aspect` times as wide as high, with time running at `rate` times its usual speed.
  static VisibleMotion in(const Scene& scene, double aspect, double rate);
  bool any() const { return shimmers || body_speed > 0; }
  /// The longest time between two frames, `rows` pixels high, in which the motion still looks smooth.
  double seconds_per_frame(int rows) const;
};

}  // namespace sky
