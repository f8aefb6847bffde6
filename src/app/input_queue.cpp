#include "app/input_queue.hpp"

#include <algorithm>

namespace sky {
namespace {

bool with_control(const SDL_Event& event) { return (event.key.keysym.mod & (KMOD_CTRL | KMOD_GUI)) != 0; }

/// Whether ImGui needs a frame to itself for this event. Plain letters reach it as text instead.
bool ends_batch(const SDL_Event& event) {
  if (event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP) return true;
  if (event.type != SDL_KEYDOWN && event.type != SDL_KEYUP) return false;
  const SDL_Keycode key = event.key.keysym.sym;
  if (event.key.repeat != 0 || (key >= SDLK_LCTRL && key <= SDLK_RGUI)) return false;
  return key < SDLK_SPACE || key == SDLK_DELETE || (key & SDLK_SCANCODE_MASK) != 0 || with_control(event);
}

bool must_wait(const SDL_Event& next, const std::vector<SDL_Event>& batch, const InputQueue::Panels& panels) {
  const auto has = [&](Uint32 type) {
    return std::any_of(batch.begin(), batch.end(),
                       [&](const SDL_Event& event) { return event.type == type; });
  };
  // A release may pass, or ImGui would repeat its key.
  if (panels.focus_is_changing) return next.type != SDL_KEYUP;
  // A wheel turn belongs where the pointer was.
  if (next.type == SDL_MOUSEMOTION) return has(SDL_MOUSEWHEEL);
  // The last move of a drag must be seen while the button is still down.
  if (next.type == SDL_MOUSEBUTTONUP && has(SDL_MOUSEMOTION) && panels.dragging) return true;
  // ImGui drops the text of a frame that ends with Ctrl down, and sees no press of a key that it never saw
  // up.
  if (next.type == SDL_KEYDOWN && with_control(next)) return has(SDL_TEXTINPUT) || has(SDL_KEYUP);
  // Text comes before the key that ends it.
  return ends_batch(next) && has(SDL_TEXTINPUT);
}

}  // namespace

std::vector<SDL_Event> InputQueue::take_batch(const Panels& panels) {
  std::vector<SDL_Event> batch;
  while (!events_.empty() && !must_wait(events_.front(), batch, panels)) {
    batch.push_back(events_.front());
    events_.pop_front();
    if (ends_batch(batch.back())) break;
  }
  return batch;
}

}  // namespace sky
