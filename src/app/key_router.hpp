#pragma once

#include <functional>

#include "app/keyboard.hpp"
#include "app/window_state.hpp"
#include "ui/interface.hpp"

namespace sky {

/// Sends each key to a panel's control, a command or the camera.
class KeyRouter {
 public:
  KeyRouter(Workspace& workspace, ui::Interface& panels, WindowState& window_state,
            std::function<void(ui::Command)> run)
      : workspace_(workspace), panels_(panels), window_state_(window_state), run_(std::move(run)) {}

  /// Says whether the event was one of the keyboard's.
  bool handle(const SDL_Event& event);
  void steer() const { steering_.steer(workspace_.observer.camera); }
  /// Call this after the panels are drawn. It runs a command that was deferred until a text field had applied
  /// its text.
  void after_panels();

 private:
  bool typing() const { return ui::is_typing() || panels_.has_dialog(); }
  void press(const SDL_KeyboardEvent& event);
  void run_while_typing(ui::Command command);

  Workspace& workspace_;
  ui::Interface& panels_;
  WindowState& window_state_;
  std::function<void(ui::Command)> run_;
  Steering steering_;
  std::optional<ui::Command> waiting_;
};

}  // namespace sky
