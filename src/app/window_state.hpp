#pragma once

#include <SDL.h>

#include "editor/workspace.hpp"

namespace sky {

/// Manages the window's icon, title, full-screen state and remembered size.
class WindowState {
 public:
  explicit WindowState(SDL_Window* window);

  void update(Workspace& workspace);
  /// Call this before the window is shown. From then on, `update` records the window's size in the settings.
  void remember_size(bool maximised);
  bool full_screen() const { return (SDL_GetWindowFlags(window_) & SDL_WINDOW_FULLSCREEN) != 0; }
  void toggle_full_screen() {
    SDL_SetWindowFullscreen(window_, full_screen() ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
  }
  /// The refresh rate of the display that the window is on, in hertz.
  int refresh_rate() const;

 private:
  void note_size(Preferences::Window& noted) const;

  SDL_Window* window_;
  std::string title_;
  bool screensaver_ = false;
  bool remembers_size_ = false;
};

}  // namespace sky
