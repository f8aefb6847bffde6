#pragma once

#include "navigation/visible_motion.hpp"

namespace sky {

/// Whether time runs in a viewer, and how fast.
class Playback {
 public:
  /// The scene must outlive this.
  explicit Playback(const Scene& scene) : scene_(scene) {}

  bool paused = false;
  bool scrubbing = false;  ///< The user is dragging the time, so it does not run by itself.

  double rate() const { return rate_; }
  /// Doubles the rate for each step, or halves it for each negative one.
  void change_rate(int steps);
  /// The width of the picture over its height, which decides what is in view.
  double aspect() const { return aspect_; }
  void set_aspect(double aspect);

  /// What time would change in the picture.
  const VisibleMotion& motion() const;
  /// Time stands still while nothing in view would show that it runs.
  bool runs() const { return !paused && !scrubbing && motion().any(); }

 private:
  const Scene& scene_;
  double rate_ = 1;
  double aspect_ = kReferenceAspect;
  mutable std::optional<Scene> surveyed_;  // The scene that `motion_` describes.
  mutable VisibleMotion motion_;
};

}  // namespace sky
