#pragma once

#include "direction/camera_path.hpp"

namespace sky {

/// The scenes of a run of frames that is timed, at 60 frames a second.
class Course {
 public:
  enum class Motion { kPan, kZoom, kFlight, kWatch, kDescent, kLook };

  static constexpr int kFramesOfDescent = 1200;
  /// These lead up to the scene's view, untimed, while shaders are compiled and caches filled.
  static constexpr int kLeadInFrames = 8;

  /// `height` is that of the frames, in pixels.
  Course(const Scene& start, Motion motion, int height, Surveyor* surveyor = nullptr);

  /// Frame 0 has the scene's own view.
  Scene frame(int number) const;

 private:
  Scene start_;
  std::unique_ptr<CameraPath> path_;
  double pace_ = 1;  // Of time, as in the viewer.
};

}  // namespace sky
