#pragma once

#include "direction/camera_path.hpp"
#include "scene/live_motion.hpp"

namespace sky {

/// The scene of a live wallpaper or a screensaver, as it moves for weeks on end.
class LiveSky {
 public:
  /// The surveyor must outlive this. Throws InputError if the autopilot has nowhere to go.
  LiveSky(const Scene& scene, LiveMotion motion, Surveyor& surveyor);

  const Scene& scene() const { return now_; }
  bool moves() const { return motion_ != LiveMotion::kStill; }
  /// Moves on by `seconds`, or by less if anything would then jump by more than about `longest_step` view
  /// heights. So with few frames a second the sky is slower, and no less smooth. `shape` is the width over
  /// the height.
  void advance(double seconds, double longest_step, double shape);

 private:
  void place();

  Scene start_, now_;
  LiveMotion motion_;
  std::unique_ptr<CameraPath> path_;
  bool rolls_ = false;
  double travelled_ = 0;  // In seconds of its path.
};

}  // namespace sky
