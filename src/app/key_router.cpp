#include "app/key_router.hpp"

#include "editor/restoring.hpp"

namespace sky {

using ui::Command;

bool KeyRouter::handle(const SDL_Event& event) {
  if (event.type == SDL_KEYDOWN) {
    press(event.key);
  } else if (event.type == SDL_TEXTINPUT) {
    if (!typing()) steering_.type(event.text.text, workspace_.observer.camera);
  } else if (event.type == SDL_KEYUP) {
    steering_.release(event.key.keysym);
  } else if (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_FOCUS_LOST) {
    steering_.release_all();
  } else {
    return false;
  }
  return true;
}

void KeyRouter::after_panels() {
  if (waiting_) run_(*std::exchange(waiting_, std::nullopt));
}

void KeyRouter::press(const SDL_KeyboardEvent& event) {
  const std::optional<Command> command = command_for(event.keysym);
  const bool repeats = command == Command::kUndo || command == Command::kRedo ||
                       command == Command::kEarlier || command == Command::kLater;
  if (event.repeat != 0 && !repeats) return;
  const bool in_menu = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  if ((ui::controls_have_keyboard() || in_menu) && control_key(event) != ui::Key::kNone) return;
  if (event.keysym.sym == SDLK_ESCAPE) {
    if (!panels_.dismiss() && window_state_.full_screen()) window_state_.toggle_full_screen();
  } else if (typing()) {
    if (command && ui::info(*command).while_typing) run_while_typing(*command);
  } else if (command) {
    run_(*command);
    workspace_.document.commit();
  } else if (control_key(event) == ui::Key::kEnter) {
    if (panels_.visible()) recover(workspace_);
  } else {
    steering_.press(event.keysym, workspace_.observer.camera);
  }
}

/// A command such as Save is deferred by one frame, so that the text being typed is applied to the scene
/// first.
void KeyRouter::run_while_typing(Command command) {
  const bool harmless = command == Command::kFullScreen || command == Command::kScreenshot ||
                        command == Command::kHelp || command == Command::kNextPanel;
  if (harmless || panels_.has_dialog()) return run_(command);
  ui::release_keyboard();
  waiting_ = command;
}

}  // namespace sky
