#pragma once

#include <SDL.h>

#include <functional>
#include <optional>

#include "formats/files.hpp"
#include "scene/scene.hpp"
#include "ui/viewport.hpp"

namespace sky {

/// Tells window tests where the controls are, and what the sky is. If the environment variable
/// STARFIELD_CONTROLS names a file, each press of the right Shift key writes the list of controls to it.
/// Input is handled in order, so the list shows the window as all earlier input has left it.
class ControlReport {
 public:
  /// What the window should be showing behind the panels. It is the row of the kind "scene", whose value is
  /// the scene's text as a JSON string.
  struct Sky {
    /// "settled" or "refining"; or what keeps it from being the scene's exact picture: "preview",
    /// "autopilot", "drift", "time" or "moving".
    std::string_view state;
    Scene scene;
    Viewport viewport;
  };

  ControlReport();

  void handle(const SDL_Event& event);
  /// Whether a list has been asked for, and needs more frames.
  bool pending() const { return frames_left_ > 0; }
  /// Call these before and after the panels are drawn. The second throws if the file cannot be written.
  void begin_frame() const;
  void end_frame(const std::function<Sky()>& describe_sky);

 private:
  std::optional<Path> file_;
  int frames_left_ = 0;
};

}  // namespace sky
