// The legs of a tour that start or end at a camera.
#pragma once

#include "direction/descent.hpp"

namespace sky {

/// A camera that was set at some time, as an eye, which holds for any time.
struct CameraStop {
  std::string body;
  Eye eye;
  /// Near the ground, it is the camera that holds, and the eye is that of a low orbit above it.
  std::optional<BodyCamera> grounded{};

  /// Empty if there is no camera, or if the scene lacks its body.
  static std::optional<CameraStop> of(Scene scene, const BodyCamera& camera, double time);
  static std::optional<CameraStop> of(const Scene& scene, const Bookmark& bookmark) {
    return of(scene, bookmark.camera, bookmark.time);
  }
};

struct LegEnd {
  std::optional<CameraStop> camera;
  View view;  ///< It counts only if there is no camera.
};

/// Gives a frame the view and the camera that it has when `share` of a leg's time has passed. Between two
/// bodies that are near each other the camera flies straight there. Otherwise it hands back to the flat view
/// for the way.
void place_between(Scene& frame, const LegEnd& from, const LegEnd& to, double share);

}  // namespace sky
