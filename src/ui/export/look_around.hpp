#pragma once

#include "scene/parameter.hpp"
#include "ui/viewport.hpp"

namespace sky::ui {

/// The gaze of someone who stands inside the skybox.
class LookAround {
 public:
  /// Covers the stage, so that a drag or the wheel there turns the gaze and leaves the view alone.
  void follow_pointer(const Viewport& viewport);
  /// The same gaze as controls, for the keyboard.
  void declare(Parameters& parameters);
  SphereCamera sphere_camera() const;

 private:
  // In degrees.
  double right_ = 0;
  double up_ = 0;
  double field_of_view_ = 60;
};

}  // namespace sky::ui
