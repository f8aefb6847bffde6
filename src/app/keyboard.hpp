#pragma once

#include <SDL.h>

#include <glm/vec3.hpp>
#include <map>
#include <optional>

#include "editor/camera.hpp"
#include "ui/command.hpp"
#include "ui/keyboard_focus.hpp"

namespace sky {

/// The command that a key press means, if any.
std::optional<ui::Command> command_for(const SDL_Keysym& key);
/// What a key press means to a control that has the keyboard.
ui::Key control_key(const SDL_KeyboardEvent& event);

/// The keys that pan and zoom for as long as they are held.
class Steering {
 public:
  void press(const SDL_Keysym& key, Camera& camera);
  void release(const SDL_Keysym& key) { held_.erase(key.scancode); }
  void release_all() { held_.clear(); }
  void steer(Camera& camera) const;

 private:
  std::map<SDL_Scancode, glm::dvec3> held_;  // Rates of pan and, in z, of zoom.
};

}  // namespace sky
