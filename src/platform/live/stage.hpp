// Where a sky is shown that has no window of its own to steer: behind the desktop, or in a screensaver.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "gl/objects.hpp"
#include "world/screens.hpp"

namespace sky {

/// A stage has a current GL context for as long as it exists.
class Stage {
 public:
  struct Output {
    Screen screen;
    bool is_seen = true;  ///< It is neither covered nor switched off.
  };
  struct State {
    std::vector<Output> outputs;  ///< There may be none for a while.
    bool needs_showing = false;   ///< It has lost what was last shown.
  };

  Stage() = default;
  virtual ~Stage() = default;
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;

  /// Handles what has happened since the last call. It returns nothing once the stage is gone.
  virtual std::optional<State> update() = 0;
  /// Takes a picture for each output of the last state, with that output's pixels. One of size 0 is left out.
  virtual void show(const std::vector<gl::Canvas>& pictures) = 0;
  /// See GlWindow::second_context.
  virtual std::function<bool(bool)> second_context() = 0;
};

/// All screens, until the user touches anything.
std::unique_ptr<Stage> full_screen_stage();
/// The inside of a window of another program. Throws InputError if there is no such window.
std::unique_ptr<Stage> hosted_stage(uint64_t host);

}  // namespace sky
