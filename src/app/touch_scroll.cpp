#include "app/touch_scroll.hpp"

#include <imgui.h>
#include <imgui_internal.h>

#include <cmath>

namespace sky {

void TouchScroll::handle(const SDL_Event& event) {
  if (event.type == SDL_MOUSEMOTION) by_finger_ = event.motion.which == SDL_TOUCH_MOUSEID;
  if (event.type != SDL_MOUSEBUTTONDOWN && event.type != SDL_MOUSEBUTTONUP) return;
  by_finger_ = event.button.which == SDL_TOUCH_MOUSEID;
  pressed_ = event.type == SDL_MOUSEBUTTONDOWN;
  decided_ = false;
  scrolled_ = nullptr;
}

void TouchScroll::update() {
  if (!by_finger_ || !pressed_) return;
  const ImGuiContext& context = *ImGui::GetCurrentContext();
  const ImVec2 moved = ImGui::GetMouseDragDelta(ImGuiMouseButton_Left, 10);
  if (!decided_ && (moved.x != 0 || moved.y != 0)) {
    decided_ = true;
    ImGuiWindow* window = context.IO.WantCaptureMouse ? context.HoveredWindow : nullptr;
    while (window != nullptr && window->ScrollMax.y == 0) window = window->ParentWindow;
    const bool holds_the_bar =
        window != nullptr && context.ActiveId == ImGui::GetWindowScrollbarID(window, ImGuiAxis_Y);
    if (std::abs(moved.y) > std::abs(moved.x) && !holds_the_bar) scrolled_ = window;
  }
  if (scrolled_ == nullptr) return;
  ImGui::ClearActiveID();  // What the finger came down on is not pressed.
  ImGui::SetScrollY(scrolled_, scrolled_->Scroll.y - context.IO.MouseDelta.y);
}

}  // namespace sky
