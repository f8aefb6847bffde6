#include <glm/geometric.hpp>

#include "platform/live/desktop.hpp"
#include "platform/live/window_stage.hpp"

namespace sky {
namespace {

class FullScreenStage final : public WindowStage {
 public:
  FullScreenStage() : WindowStage("") {
    // Wayland lets no window choose its place, so there it fills one screen.
    const std::vector<Screen> all = screens_of_desktop();
    spans_ = all.size() > 1 && std::getenv("WAYLAND_DISPLAY") == nullptr;
    if (spans_) {
      lay_out(all);
      const Screen bounds = bounds_of(all);
      SDL_SetWindowPosition(window(), bounds.corner.x, bounds.corner.y);
      SDL_SetWindowSize(window(), bounds.size.x, bounds.size.y);
      SDL_SetWindowAlwaysOnTop(window(), SDL_TRUE);
    } else {
      SDL_SetWindowFullscreen(window(), SDL_WINDOW_FULLSCREEN_DESKTOP);
    }
    SDL_ShowWindow(window());
    SDL_RaiseWindow(window());
    SDL_ShowCursor(SDL_DISABLE);
  }

  std::optional<State> update() override {
    State state;
    for (SDL_Event event; SDL_PollEvent(&event) != 0;) {
      if (wakes_the_user(event)) return std::nullopt;
      state.needs_showing |= needs_showing_after(event);
    }
    if (!spans_) lay_out({{{0, 0}, gl_window().pixels()}});
    for (const Screen& screen : screens()) state.outputs.push_back({screen});
    return state;
  }

 private:
  bool wakes_the_user(const SDL_Event& event) {
    constexpr double kTremor = 12;
    if (event.type == SDL_MOUSEMOTION) {
      // A window that opens, or grows, under the pointer is told that the pointer has moved.
      glm::ivec2 place(0);
      SDL_GetWindowPosition(window(), &place.x, &place.y);
      const glm::dvec2 pointer = place + glm::ivec2(event.motion.x, event.motion.y);
      if (!first_pointer_ || SDL_GetTicks64() < opened_at_ + 500) first_pointer_ = pointer;
      return glm::distance(*first_pointer_, pointer) > kTremor;
    }
    return event.type == SDL_QUIT || event.type == SDL_KEYDOWN || event.type == SDL_MOUSEBUTTONDOWN ||
           event.type == SDL_MOUSEWHEEL || event.type == SDL_FINGERDOWN;
  }

  bool spans_ = false;
  Uint64 opened_at_ = SDL_GetTicks64();
  std::optional<glm::dvec2> first_pointer_;
};

}  // namespace

std::unique_ptr<Stage> full_screen_stage() { return std::make_unique<FullScreenStage>(); }

}  // namespace sky
