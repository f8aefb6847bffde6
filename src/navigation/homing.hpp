#pragma once

#include "catalogue/held_sight.hpp"

namespace sky {

/// Guides a zoom in a universe. A point cannot be hit by hand through ten doublings, so the star, body or
/// small galaxy by the pointer is held as a target, and slides under the pointer as the view closes in. The
/// zoom eases to a stop above a solid surface. All motion is in proportion to the zoom, so none outlasts it.
class Homing {
 public:
  /// The scene's view after zooming by `doublings` at `pointer`. Zooming out, and zooming where there is no
  /// target, keep the sky at the pointer in place.
  View zoomed(const Scene& scene, double doublings, glm::dvec2 pointer);
  /// Call it for time that passes with no zoom. Only after a pause can a zoom go through a surface.
  void wait(double seconds);

  const Landmark* target(const Scene& scene) const { return target_ ? target_->sight.in(scene) : nullptr; }
  /// Whether the last zoom was stopped by a surface.
  bool is_blocked() const { return target_ && target_->blocked && !target_->passes; }

 private:
  /// Lengths are in view heights.
  struct Target {
    HeldSight sight;
    double body_share;      // The radius of its solid body over that of the sight, or 0.
    glm::dvec2 offset;      // From the pointer to its centre, as the last zoom left it.
    glm::dvec2 strayed{0};  // How far anything but the zoom has changed that offset.
    double backed_off = 0;  // Doublings of zooming out since the last zoom in.
    bool blocked = false;
    std::optional<double> push{};  // Doublings that the surface has stopped since a pause above it.
    bool passes = false;
  };

  bool keeps_target(const Scene& scene, glm::dvec2 pointer);
  void choose_target(const Scene& scene, glm::dvec2 pointer);
  /// The part of a zoom that the target's surface allows, if the target's sight now has this radius.
  double braked(double doublings, double radius);

  std::optional<Target> target_;
  double paused_seconds_ = 0;
};

}  // namespace sky
