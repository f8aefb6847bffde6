#pragma once

#include <chrono>
#include <memory>

#include "editor/workspace.hpp"

namespace sky {

/// How the viewer starts, as chosen on the command line.
struct Launch {
  LoadedScene start;
  std::optional<glm::ivec2> window_size{};
  std::optional<Path> screenshot_folder{};
  bool panels = true;
  bool offer_recovery = false;
  /// Flags have changed the scene or its view, so the view that was last left is offered but not restored.
  bool is_adjusted = false;
  /// The scene is a preset at its own view, so its subject may be moved clear of the side panel.
  bool is_preset = false;
  bool full_screen = false;
  bool drift = false;
  bool autopilot = false;
  bool hide_pointer = false;
  /// These two override the user's settings for this run, and are not saved.
  std::optional<int> max_fps{};
  std::optional<double> drift_speed{};
  bool side_panel = true;
  std::string link_prefix{};  ///< For these two, see ui::DesktopServices.
  bool touch = false;
};

/// How long the caller of `Viewer::run_frame` should wait before it calls again.
struct FrameDelay {
  /// An earlier call would exceed the frame rate limit, even if it had input to handle.
  std::chrono::steady_clock::time_point not_before{};
  /// After that, the viewer has nothing to do for this long, unless an event arrives.
  std::chrono::milliseconds idle{0};
};

/// The window and everything in it. It has no loop of its own, so it can be driven either by `run_viewer` or
/// by a callback from a host that owns the loop.
class Viewer {
 public:
  /// Opens the window. Throws Failure if there is no display or no OpenGL.
  explicit Viewer(const Launch& launch);
  ~Viewer();
  Viewer(const Viewer&) = delete;
  Viewer& operator=(const Viewer&) = delete;

  /// Handles the events that have arrived, and draws the window if anything has changed. Then it does one
  /// short step of longer work: a tile of the settled picture, or part of an export. It waits neither for
  /// input nor for the next frame. Returns nothing once the user has quit.
  std::optional<FrameDelay> run_frame();

  // The rest is for a host that has a window of its own around the viewer, as a web page has.

  struct Status {
    bool settled = false;    ///< The picture on show is as good as it will get.
    bool travels = false;    ///< The user, a flight or a drift is moving the view.
    bool has_input = false;  ///< Some events wait for a later frame.
  };
  Status status() const;
  Workspace& workspace() { return workspace_; }
  /// Draws the next frames, after a change that did not come as an event.
  void wake();
  /// Call these when the GL context has been lost, and when it is back. In between, only `workspace` may be
  /// called. The scene and its history are kept, and exports are cancelled.
  void close_window();
  void open_window();

 private:
  class Impl;

  Launch launch_;
  Workspace workspace_;
  std::unique_ptr<Impl> impl_;
};

/// The desktop's main loop. It runs a Viewer until the user quits, and sleeps between frames.
void run_viewer(const Launch& launch);

}  // namespace sky
