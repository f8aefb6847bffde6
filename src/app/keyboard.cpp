#include "app/keyboard.hpp"

namespace sky {
namespace {

constexpr Uint16 kCommandKey = KMOD_CTRL | KMOD_GUI;
constexpr double kFastZoom = 30;  // Doublings a second.

bool is_latin(SDL_Keycode key) { return key >= SDLK_a && key <= SDLK_z; }
bool is_letters_place(SDL_Scancode place) { return place >= SDL_SCANCODE_A && place <= SDL_SCANCODE_Z; }

double zoom_rate(SDL_Keycode sign, Uint16 modifiers) {
  const double rate = (modifiers & kCommandKey) != 0 ? kFastZoom : 1.5;
  if (sign == SDLK_PLUS || sign == SDLK_EQUALS || sign == SDLK_KP_PLUS) return rate;
  return sign == SDLK_MINUS || sign == SDLK_KP_MINUS ? -rate : 0;
}

/// By place on the keyboard, so that WASD is the same four keys in every layout.
glm::dvec2 direction_of(SDL_Scancode key) {
  switch (key) {
    case SDL_SCANCODE_LEFT:
    case SDL_SCANCODE_A: return {-1, 0};
    case SDL_SCANCODE_RIGHT:
    case SDL_SCANCODE_D: return {1, 0};
    case SDL_SCANCODE_UP:
    case SDL_SCANCODE_W: return {0, 1};
    case SDL_SCANCODE_DOWN:
    case SDL_SCANCODE_S: return {0, -1};
    default: return {0, 0};
  }
}

/// The keys on either side of W.
double roll_rate(const SDL_Keysym& key) {
  const double rate = (key.mod & KMOD_SHIFT) != 0 ? 100 : 30;
  return key.scancode == SDL_SCANCODE_Q ? rate : key.scancode == SDL_SCANCODE_E ? -rate : 0;
}

/// For each second.
Camera::Step rates_for(const SDL_Keysym& key) {
  if (const double zoom = zoom_rate(key.sym, key.mod); zoom != 0) return {.doublings = zoom};
  const glm::dvec2 direction = direction_of(key.scancode) * ((key.mod & KMOD_SHIFT) != 0 ? 2.4 : 0.7);
  if ((key.mod & KMOD_LALT) != 0) return {};
  if ((key.mod & kCommandKey) == 0) return {.pan = direction, .roll = roll_rate(key)};
  return is_letters_place(key.scancode) ? Camera::Step() : Camera::Step{.tilt = 0.5 * direction};
}

}  // namespace

SDL_Keysym as_shortcut(SDL_Keysym key) {
  if (!is_latin(key.sym) && is_letters_place(key.scancode)) {
    // If the layout has no Latin letter on this key, as in Russian, use the letter at the same place on a US
    // keyboard.
    const SDL_Keycode letter = SDLK_a + (key.scancode - SDL_SCANCODE_A);
    if (SDL_GetScancodeFromKey(letter) == SDL_SCANCODE_UNKNOWN) key.sym = letter;
    key.scancode = SDL_SCANCODE_UNKNOWN;
  }
  if (is_latin(key.sym)) key.scancode = SDL_Scancode(SDL_SCANCODE_A + (key.sym - SDLK_a));
  // Some layouts put one of these on Caps Lock.
  if (key.sym == SDLK_ESCAPE) key.scancode = SDL_SCANCODE_ESCAPE;
  if (key.sym == SDLK_BACKSPACE) key.scancode = SDL_SCANCODE_BACKSPACE;
  return key;
}

std::optional<ui::Command> command_for(const SDL_Keysym& key) {
  std::string keys = (key.mod & kCommandKey) != 0 ? "Ctrl+" : "";
  if ((key.mod & KMOD_LALT) != 0) keys += "Alt+";
  if ((key.mod & KMOD_SHIFT) != 0) keys += "Shift+";
  keys += SDL_GetKeyName(as_shortcut(key).sym);
  if (keys == "Ctrl+Y") return ui::Command::kRedo;
  for (const ui::CommandInfo& command : ui::kCommands) {
    if (keys == command.keys) return command.command;
  }
  return std::nullopt;
}

bool ends_autopilot(const SDL_Event& event) {
  using ui::Command;
  if (event.type != SDL_KEYDOWN)
    return event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEWHEEL || event.type == SDL_FINGERDOWN;
  const SDL_Scancode key = event.key.keysym.scancode;
  if (event.key.repeat != 0 || (key >= SDL_SCANCODE_LCTRL && key <= SDL_SCANCODE_RGUI)) return false;
  const std::optional<Command> command = command_for(event.key.keysym);
  return command != Command::kFullScreen && command != Command::kScreenshot && command != Command::kPanels &&
         command != Command::kLabels && command != Command::kAutopilot && command != Command::kSlower &&
         command != Command::kFaster;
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
    // Ignore a repeating Enter, which would otherwise confirm the dialog that its first press opened.
    case SDLK_RETURN:
    case SDLK_KP_ENTER: return event.repeat == 0 ? ui::Key::kEnter : ui::Key::kNone;
    default: return ui::Key::kNone;
  }
}

void Steering::press(const SDL_Keysym& key, Camera& camera) {
  last_pressed_ = key;
  hold(key.scancode, rates_for(key), camera);
}

void Steering::type(std::string_view text, Camera& camera) {
  if (text.size() != 1 || !last_pressed_ || held_.contains(last_pressed_->scancode)) return;
  hold(last_pressed_->scancode, {.doublings = zoom_rate(text.front(), last_pressed_->mod)}, camera);
}

void Steering::release(const SDL_Keysym& key) {
  held_.erase(key.scancode);
  if (last_pressed_ && last_pressed_->scancode == key.scancode) last_pressed_.reset();
}

void Steering::hold(SDL_Scancode key, const Camera::Step& rates, Camera& camera) {
  // A tap shorter than a frame still moves the view.
  constexpr double kTapSeconds = 0.08;
  if (rates.pan == glm::dvec2(0) && rates.tilt == glm::dvec2(0) && rates.doublings == 0 && rates.roll == 0)
    return;
  held_[key] = rates;
  if (rates.roll != 0) return camera.roll_by(rates.roll * kTapSeconds);
  if (rates.tilt != glm::dvec2(0)) return camera.tilt_by(rates.tilt * kTapSeconds);
  if (rates.doublings == 0) return camera.nudge(rates.pan * kTapSeconds);
  // The fast zoom is for crossing many scales, so nothing may catch it.
  camera.zoom_by(rates.doublings * kTapSeconds, camera.middle(), std::abs(rates.doublings) < kFastZoom);
}

void Steering::steer(Camera& camera) const {
  Camera::Step sum;
  for (const auto& [key, rates] : held_) {
    sum.pan += rates.pan;
    sum.tilt += rates.tilt;
    sum.doublings += rates.doublings;
    sum.roll += rates.roll;
  }
  camera.steer(sum.pan, sum.doublings, sum.tilt, sum.roll);
}

}  // namespace sky
