#pragma once

#include "scene/parameter.hpp"
#include "ui/viewport.hpp"

namespace sky::ui {

/// The camera of the skybox's preview, which looks around from the centre of the sphere.
class LookAround {
 public:
  /// Covers the viewport with an invisible window, so that dragging and scrolling there move this camera and
  /// not the scene's view.
  void follow_pointer(const Viewport& viewport);
  /// Declares the camera's angles as rows of the panel, so that the keyboard can set them too.
  void declare(Parameters& parameters);
  SphereCamera sphere_camera() const;

 private:
  // In degrees.
  double right_ = 0;
  double up_ = 0;
  double field_of_view_ = 60;
};

}  // namespace sky::ui
