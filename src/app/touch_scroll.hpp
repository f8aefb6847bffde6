#pragma once

#include <SDL.h>

struct ImGuiWindow;

namespace sky {

/// Scrolls a panel under a finger that moves up or down, as on any phone. Dear ImGui scrolls only by the
/// wheel and by its narrow bars.
class TouchScroll {
 public:
  void handle(const SDL_Event& event);
  /// Call it at the start of each ImGui frame.
  void update();
  /// Whether a finger, and no mouse, was the last to point. Nothing is then under the pointer between
  /// touches.
  bool finger_is_lifted() const { return by_finger_ && !pressed_; }

 private:
  bool by_finger_ = false;
  bool pressed_ = false;
  bool decided_ = false;  // Whether this touch is known to be a scroll, or known not to be.
  ImGuiWindow* scrolled_ = nullptr;
};

}  // namespace sky
