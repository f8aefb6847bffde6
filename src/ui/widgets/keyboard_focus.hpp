// Keyboard focus: which control has it, and how Tab and the arrow keys move it. ImGui's own navigation is not
// used, because it would take the arrow keys from the sky, and it skips our sliders. ImGui also needs several
// frames to focus a text field, so InputQueue holds back the keys that are typed meanwhile.
#pragma once

#include <imgui.h>

namespace sky::ui {

/// The keys that work controls.
enum class Key { kNone, kTab, kBackTab, kUp, kDown, kLeft, kRight, kEnter, kSpace };

/// Call it first in each frame.
void begin_keyboard_frame(Key pressed);
Key pressed_key();

/// Whether a text field has the keyboard, or is about to.
bool is_typing();
/// Whether any control has it, or is about to.
bool controls_have_keyboard();
/// Whether the focus is on its way to a control, so that input must wait for a later frame.
bool focus_is_changing();

void send_keyboard_to(ImGuiID control);
/// Moves the focus to the control after this one.
void pass_keyboard_on(ImGuiID control);
/// Moves the focus to the first control of the next panel, or from the last panel back to the sky.
void visit_next_panel();
/// Says that a field which is not drawn yet will take the keyboard.
void expect_keyboard();
/// Returns the focus to the sky. A text field keeps what was typed.
void release_keyboard();

/// Whether this control has the keyboard, or is about to.
bool has_keyboard(ImGuiID control);
/// Call it just before a text field, to make that a stop for Tab and, unless it needs them, for Up and Down.
void field_tab_stop(ImGuiID field, bool needs_arrows = false, bool needs_tab = false);
/// Call this just after any other control, to make it a tab stop that is outlined while it has the focus.
/// Returns the key that was pressed on it.
Key control_tab_stop(ImGuiID control);

/// While one of these exists, new controls are not tab stops. Use it where the keyboard has another way to do
/// the same thing.
class NoTabStops {
 public:
  NoTabStops();
  ~NoTabStops();
  NoTabStops(const NoTabStops&) = delete;
  NoTabStops& operator=(const NoTabStops&) = delete;
};

}  // namespace sky::ui
