#pragma once

#include <SDL.h>

#include <optional>

#include "formats/files.hpp"

namespace sky {

/// Tells window tests where the controls are. If the environment variable STARFIELD_CONTROLS names a file,
/// each press of the right Shift key writes the list of controls to it. Input is handled in order, so the
/// list shows the window as all earlier input has left it.
class ControlReport {
 public:
  ControlReport();

  void handle(const SDL_Event& event);
  /// Whether a list has been asked for, and needs more frames.
  bool pending() const { return frames_left_ > 0; }
  /// Call these before and after the panels are drawn. The second throws if the file cannot be written.
  void begin_frame() const;
  void end_frame();

 private:
  std::optional<Path> file_;
  int frames_left_ = 0;
};

}  // namespace sky
