#pragma once

#include <SDL.h>

#include <glm/vec3.hpp>
#include <map>
#include <optional>

#include "navigation/camera.hpp"
#include "ui/command.hpp"
#include "ui/widgets/keyboard_focus.hpp"

namespace sky {

/// Translates a key to the one that a US keyboard would send for the same shortcut, in both its key code and
/// its scancode.
SDL_Keysym as_shortcut(SDL_Keysym key);
/// The command that a key press means, if any.
std::optional<ui::Command> command_for(const SDL_Keysym& key);

/// Whether an event stops the autopilot. Any input does, except pointer motion and the keys that only change
/// the display, such as full screen.
bool ends_autopilot(const SDL_Event& event);
/// What a key press means to a control that has the keyboard.
ui::Key control_key(const SDL_KeyboardEvent& event);

/// The keys that pan, tilt and zoom for as long as they are held.
class Steering {
 public:
  void press(const SDL_Keysym& key, Camera& camera);
  /// Takes the text that the last key press produced. On layouts such as French, + or - shares a key with a
  /// digit, and only the text tells which was meant.
  void type(std::string_view text, Camera& camera);
  void release(const SDL_Keysym& key);
  void release_all() { *this = {}; }
  void steer(Camera& camera) const;

 private:
  void hold(SDL_Scancode key, const Camera::Step& rates, Camera& camera);

  std::optional<SDL_Keysym> last_pressed_;
  std::map<SDL_Scancode, Camera::Step> held_;  // What each does in a second.
};

}  // namespace sky
