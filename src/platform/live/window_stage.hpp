#pragma once

#include <tuple>
#include <utility>

#include "platform/gl_window.hpp"
#include "platform/live/stage.hpp"

namespace sky {

/// A stage that is one window, which spans all its outputs.
class WindowStage : public Stage {
 public:
  void show(const std::vector<gl::Canvas>& pictures) final;
  std::function<bool(bool)> second_context() final { return window_->second_context(); }

 protected:
  /// `driver` is SDL's name for it, or empty for the usual one. The window is hidden at first.
  explicit WindowStage(const char* driver) : window_(GlWindow::bare(driver)) {}

  static bool needs_showing_after(const SDL_Event& event) {
    return event.type == SDL_WINDOWEVENT && (event.window.event == SDL_WINDOWEVENT_EXPOSED ||
                                             event.window.event == SDL_WINDOWEVENT_SIZE_CHANGED);
  }

  SDL_Window* window() const { return window_->window(); }
  const GlWindow& gl_window() const { return *window_; }
  /// Leaves the window to the end of the process. Nothing may use it afterwards.
  void abandon_window() {
    static const GlWindow* abandoned = nullptr;  // So that a check for leaks still finds it.
    std::ignore = std::exchange(abandoned, window_.release());
  }
  /// Notes where the outputs lie. Says whether that has changed.
  bool lay_out(const std::vector<Screen>& screens) { return std::exchange(screens_, screens) != screens; }
  const std::vector<Screen>& screens() const { return screens_; }

 private:
  void present_with(const std::vector<gl::Canvas>& pictures);

  std::unique_ptr<GlWindow> window_;
  glm::ivec2 shown_size_{0};
  std::vector<Screen> screens_;
};

}  // namespace sky
