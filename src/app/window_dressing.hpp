#pragma once

#include <SDL.h>

#include "editor/workspace.hpp"

namespace sky {

/// What the desktop shows of the window: its icon, its title and whether it fills the screen.
class WindowDressing {
 public:
  explicit WindowDressing(SDL_Window* window);

  void update(const Workspace& workspace);
  bool full_screen() const { return (SDL_GetWindowFlags(window_) & SDL_WINDOW_FULLSCREEN) != 0; }
  void toggle_full_screen() {
    SDL_SetWindowFullscreen(window_, full_screen() ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
  }
  /// Of the display that it is on, in hertz.
  int refresh_rate() const;

 private:
  SDL_Window* window_;
  std::string title_;
  bool screensaver_ = false;
};

}  // namespace sky
