#include "ui/widgets/keyboard_focus.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "ui/widgets/theme.hpp"

namespace sky::ui {
namespace {

/// The steps by which the focus reaches a control.
enum class Handover {
  kNone,      // ImGui knows which field has the keyboard, if any.
  kSent,      // The control has not been drawn since.
  kAsked,     // The field has asked ImGui, which answers in the next frame.
  kGranted,   // The field becomes active in this frame, and claims Esc and Ctrl+A in the next.
  kAtControl  // The control is not a text field, so ImGui does not know that it has the focus.
};

struct TabStop {
  ImGuiID id;
  const ImGuiWindow* panel;
  bool needs_arrows;
  bool needs_tab;
};

struct Focus {
  Handover handover = Handover::kNone;
  ImGuiID target = 0;
  ImGuiID opener = 0;  // It gets the keyboard back when its menu closes.
  int sent_in = 0;     // A frame's number.
  Key key = Key::kNone;
  int suspensions = 0;
  std::vector<TabStop> stops;  // In the order of drawing.
  std::vector<TabStop> last_stops;
};
Focus focus;

ImGuiID active_field() {
  return ImGui::GetInputTextState(ImGui::GetActiveID()) != nullptr ? ImGui::GetActiveID() : 0;
}

ImGuiID holder() { return focus.handover == Handover::kNone ? active_field() : focus.target; }

auto find_stop(const std::vector<TabStop>& stops, ImGuiID id) {
  return std::find_if(stops.begin(), stops.end(), [&](const TabStop& stop) { return stop.id == id; });
}

/// Moves the focus by `step` tab stops, wrapping around within the control's panel.
void step_from(ImGuiID control, int step) {
  std::vector<TabStop> stops = focus.last_stops;
  const auto from = find_stop(stops, control);
  if (from == stops.cend()) return;
  std::erase_if(stops, [panel = from->panel](const TabStop& stop) { return stop.panel != panel; });
  const ptrdiff_t place = find_stop(stops, control) - stops.cbegin();
  send_keyboard_to(stops[size_t((place + step + std::ssize(stops)) % std::ssize(stops))].id);
}

/// Says whether the keyboard has just been sent here.
bool add_stop(ImGuiID id, bool needs_arrows, bool needs_tab) {
  if (focus.suspensions > 0) return false;
  focus.stops.push_back({id, ImGui::GetCurrentWindowRead()->RootWindow, needs_arrows, needs_tab});
  return focus.handover == Handover::kSent && focus.target == id;
}

/// An open menu takes the keyboard at the first Down or Tab. Says whether it did.
bool enter_menu(Key pressed) {
  const auto& open = ImGui::GetCurrentContext()->OpenPopupStack;
  if (open.empty() || (pressed != Key::kDown && pressed != Key::kTab)) return false;
  const ImGuiWindow* menu = open.back().Window;
  if (menu == nullptr || (menu->Flags & ImGuiWindowFlags_Modal) != 0) return false;
  const auto held = find_stop(focus.last_stops, holder());
  const auto first = std::find_if(focus.last_stops.cbegin(), focus.last_stops.cend(),
                                  [&](const TabStop& stop) { return stop.panel == menu; });
  if (first == focus.last_stops.cend() || (held != focus.last_stops.cend() && held->panel == menu))
    return false;
  focus.opener = holder();
  send_keyboard_to(first->id);
  return true;
}

Handover a_frame_later() {
  switch (focus.handover) {
    case Handover::kSent:
      return ImGui::GetFrameCount() > focus.sent_in + 1 ? Handover::kNone : Handover::kSent;
    case Handover::kAsked: return Handover::kGranted;
    case Handover::kAtControl: {
      const bool gone = find_stop(focus.last_stops, focus.target) == focus.last_stops.cend();
      if (gone && focus.opener != 0) {
        send_keyboard_to(std::exchange(focus.opener, 0));
        return Handover::kSent;
      }
      return gone || ImGui::IsAnyMouseDown() ? Handover::kNone : Handover::kAtControl;
    }
    default: return Handover::kNone;
  }
}

}  // namespace

void begin_keyboard_frame(Key pressed) {
  focus.key = pressed;
  focus.last_stops = std::exchange(focus.stops, {});
  focus.handover = a_frame_later();
  if (enter_menu(pressed)) {
    focus.key = Key::kNone;
    return;
  }
  const auto stop = find_stop(focus.last_stops, holder());
  if (stop == focus.last_stops.cend()) return;
  const bool forward =
      (pressed == Key::kTab && !stop->needs_tab) || (pressed == Key::kDown && !stop->needs_arrows);
  const bool back = pressed == Key::kBackTab || (pressed == Key::kUp && !stop->needs_arrows);
  if (!forward && !back) return;
  step_from(stop->id, forward ? 1 : -1);
  focus.key = Key::kNone;
}

Key pressed_key() { return focus.key; }

bool controls_have_keyboard() { return focus.handover != Handover::kNone || active_field() != 0; }

bool is_typing() { return controls_have_keyboard() && focus.handover != Handover::kAtControl; }

bool focus_is_changing() {
  return focus.handover != Handover::kNone && focus.handover != Handover::kAtControl;
}

void send_keyboard_to(ImGuiID control) {
  release_keyboard();
  focus.handover = Handover::kSent;
  focus.target = control;
  focus.sent_in = ImGui::GetFrameCount();
}

void pass_keyboard_on(ImGuiID control) {
  step_from(control, 1);
  focus.key = Key::kNone;  // Consume the key, so that it does not also act on the next control.
}

void visit_next_panel() {
  const std::vector<TabStop>& stops = focus.last_stops;
  auto next = find_stop(stops, holder());
  const ImGuiWindow* panel = next != stops.end() ? next->panel : nullptr;
  next = std::find_if(panel != nullptr ? next : stops.begin(), stops.end(),
                      [&](const TabStop& stop) { return stop.panel != panel; });
  next != stops.end() ? send_keyboard_to(next->id) : release_keyboard();
}

NoTabStops::NoTabStops() { ++focus.suspensions; }
NoTabStops::~NoTabStops() { --focus.suspensions; }

void expect_keyboard() { send_keyboard_to(0); }

void release_keyboard() {
  if (active_field() != 0) ImGui::ClearActiveID();
  focus.handover = Handover::kNone;
}

bool has_keyboard(ImGuiID control) { return holder() == control; }

void field_tab_stop(ImGuiID field, bool needs_arrows, bool needs_tab) {
  if (!add_stop(field, needs_arrows, needs_tab)) return;
  ImGui::SetKeyboardFocusHere();
#if IMGUI_VERSION_NUM >= 19000
  // Without this, ImGui 1.90.1 ignores the request unless the field's panel already had the focus.
  ImGui::GetCurrentContext()->NavFocusScopeId = ImGui::GetCurrentFocusScope();
#endif
  focus.handover = Handover::kAsked;
}

Key control_tab_stop(ImGuiID control) {
  if (add_stop(control, false, false)) {
    focus.handover = Handover::kAtControl;
    ImGui::ScrollToItem();
  }
  if (!has_keyboard(control)) return Key::kNone;
  ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), kAccent,
                                      ImGui::GetStyle().FrameRounding);
  return std::exchange(focus.key, Key::kNone);  // It must not also work a control that this one opens.
}

}  // namespace sky::ui
