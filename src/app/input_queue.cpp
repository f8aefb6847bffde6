#include "app/input_queue.hpp"

#include <algorithm>

namespace sky {
namespace {

bool with_control(const SDL_Event& event) { return (event.key.keysym.mod & (KMOD_CTRL | KMOD_GUI)) != 0; }

/// Whether ImGui must see the state after this event before any more events arrive. Plain letters need no
/// such frame, because they reach ImGui as text.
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
  // While the focus changes, only key releases go through. Holding one back would make ImGui repeat its key.
  if (panels.focus_is_changing) return next.type != SDL_KEYUP;
  // A wheel turn applies where the pointer was at the time, so a later move waits for the next frame.
  if (next.type == SDL_MOUSEMOTION) return has(SDL_MOUSEWHEEL);
  // The last move of a drag must be seen while the button is still down.
  if (next.type == SDL_MOUSEBUTTONUP && has(SDL_MOUSEMOTION) && panels.dragging) return true;
  // ImGui discards the typed text of a frame that ends with Ctrl down. It also misses a key that is released
  // and pressed again within one frame.
  if (next.type == SDL_KEYDOWN && with_control(next)) return has(SDL_TEXTINPUT) || has(SDL_KEYUP);
  // Typed text must reach its field before a key such as Enter finishes that field.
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
