#include "app/keyboard.hpp"

namespace sky {
namespace {

constexpr Uint16 kCommandKey = KMOD_CTRL | KMOD_GUI;

glm::dvec3 rates_for(const SDL_Keysym& key) {
  const double zoom = (key.mod & kCommandKey) != 0 ? 30 : 1.5;
  if (key.sym == SDLK_PLUS || key.sym == SDLK_EQUALS || key.sym == SDLK_KP_PLUS) return {0, 0, zoom};
  if (key.sym == SDLK_MINUS || key.sym == SDLK_KP_MINUS) return {0, 0, -zoom};
  const double pan =
      (key.mod & (kCommandKey | KMOD_LALT)) != 0 ? 0 : ((key.mod & KMOD_SHIFT) != 0 ? 2.4 : 0.7);
  // By place on the keyboard, so that WASD is the same four keys in every layout.
  switch (key.scancode) {
    case SDL_SCANCODE_LEFT:
    case SDL_SCANCODE_A: return {-pan, 0, 0};
    case SDL_SCANCODE_RIGHT:
    case SDL_SCANCODE_D: return {pan, 0, 0};
    case SDL_SCANCODE_UP:
    case SDL_SCANCODE_W: return {0, pan, 0};
    case SDL_SCANCODE_DOWN:
    case SDL_SCANCODE_S: return {0, -pan, 0};
    default: return {0, 0, 0};
  }
}

}  // namespace

std::optional<ui::Command> command_for(const SDL_Keysym& key) {
  if ((key.mod & KMOD_LALT) != 0) return std::nullopt;
  // In a layout with no Latin letters, a shortcut goes by the key's place.
  const bool foreign = key.sym > SDLK_DELETE && (key.sym & SDLK_SCANCODE_MASK) == 0;
  std::string keys = (key.mod & kCommandKey) != 0 ? "Ctrl+" : "";
  if ((key.mod & KMOD_SHIFT) != 0) keys += "Shift+";
  keys += foreign ? SDL_GetScancodeName(key.scancode) : SDL_GetKeyName(key.sym);
  if (keys == "Ctrl+Y") return ui::Command::kRedo;
  for (const ui::CommandInfo& command : ui::kCommands) {
    if (keys == command.keys) return command.command;
  }
  return std::nullopt;
}

ui::Key control_key(const SDL_KeyboardEvent& event) {
  if ((event.keysym.mod & (kCommandKey | KMOD_LALT)) != 0) return ui::Key::kNone;
  switch (event.keysym.sym) {
    case SDLK_TAB: return (event.keysym.mod & KMOD_SHIFT) != 0 ? ui::Key::kBackTab : ui::Key::kTab;
    case SDLK_UP: return ui::Key::kUp;
    case SDLK_DOWN: return ui::Key::kDown;
    case SDLK_LEFT: return ui::Key::kLeft;
    case SDLK_RIGHT: return ui::Key::kRight;
    case SDLK_SPACE: return ui::Key::kSpace;
    // An Enter that is held must not answer the question that it has just raised.
    case SDLK_RETURN:
    case SDLK_KP_ENTER: return event.repeat == 0 ? ui::Key::kEnter : ui::Key::kNone;
    default: return ui::Key::kNone;
  }
}

void Steering::press(const SDL_Keysym& key, Camera& camera) {
  // A tap shorter than a frame still moves the view.
  constexpr double kTapSeconds = 0.08;
  const glm::dvec3 rates = rates_for(key);
  if (rates == glm::dvec3(0)) return;
  held_[key.scancode] = rates;
  rates.z != 0 ? camera.zoom_by(rates.z * kTapSeconds, {0, 0})
               : camera.nudge(glm::dvec2(rates) * kTapSeconds);
}

void Steering::steer(Camera& camera) const {
  glm::dvec3 rates(0);
  for (const auto& key : held_) rates += key.second;
  camera.steer(rates, rates.z);
}

}  // namespace sky
