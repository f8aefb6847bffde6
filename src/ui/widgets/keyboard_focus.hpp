// Which control has the keyboard, and how Tab and the arrows pass it on.
//
// ImGui's own navigation would take the arrows from the sky, and skips our sliders. It also needs frames to
// hand over the keyboard, in which letters would be lost or taken as shortcuts; the window holds them back.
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
/// Between frames: whether input must wait for the next one.
bool focus_is_changing();

void send_keyboard_to(ImGuiID control);
/// To the control after this one.
void pass_keyboard_on(ImGuiID control);
/// To the first control of the next panel, or after the last panel back to the sky.
void visit_next_panel();
/// Says that a field which is not drawn yet will take the keyboard.
void expect_keyboard();
/// A field that loses it this way keeps what was typed.
void release_keyboard();

/// Whether this control has the keyboard, or is about to.
bool has_keyboard(ImGuiID control);
/// Call it just before a text field, to make that a stop for Tab and, unless it needs them, for Up and Down.
void field_tab_stop(ImGuiID field, bool needs_arrows = false, bool needs_tab = false);
/// The same, just after any other control, which is ringed while it has the keyboard. Gives the key for it.
Key control_tab_stop(ImGuiID control);

/// While it lives, controls are for the mouse alone, since the keyboard has another way to what they do.
class NoTabStops {
 public:
  NoTabStops();
  ~NoTabStops();
  NoTabStops(const NoTabStops&) = delete;
  NoTabStops& operator=(const NoTabStops&) = delete;
};

}  // namespace sky::ui
