#include "ui/widgets/keyboard_focus.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "ui/widgets/theme.hpp"

namespace sky::ui {
namespace {

enum class Handover {
  kNone,      // ImGui knows which field has the keyboard, if any.
  kSent,      // The control has not been drawn since.
  kAsked,     // The field has asked ImGui, which answers in the next frame.
  kGranted,   // The field becomes active in this frame.
  kAtControl  // It is no text field, so we alone know.
};

struct Stop {
  ImGuiID id;
  const ImGuiWindow* panel;
  bool needs_arrows;
};

struct Focus {
  Handover handover = Handover::kNone;
  ImGuiID target = 0;
  int sent_in = 0;  // A frame's number.
  Key key = Key::kNone;
  std::vector<Stop> stops;  // In the order of drawing.
  std::vector<Stop> last_stops;
};
Focus focus;

ImGuiID active_field() {
  return ImGui::GetInputTextState(ImGui::GetActiveID()) != nullptr ? ImGui::GetActiveID() : 0;
}

ImGuiID holder() { return focus.handover == Handover::kNone ? active_field() : focus.target; }

auto find_stop(const std::vector<Stop>& stops, ImGuiID id) {
  return std::find_if(stops.begin(), stops.end(), [&](const Stop& stop) { return stop.id == id; });
}

/// Goes round the stops of one panel.
void step_from(ImGuiID control, int step) {
  std::vector<Stop> stops = focus.last_stops;
  const auto from = find_stop(stops, control);
  if (from == stops.cend()) return;
  std::erase_if(stops, [panel = from->panel](const Stop& stop) { return stop.panel != panel; });
  const ptrdiff_t place = find_stop(stops, control) - stops.cbegin();
  send_keyboard_to(stops[size_t((place + step + std::ssize(stops)) % std::ssize(stops))].id);
}

/// Says whether the keyboard has just been sent here.
bool add_stop(ImGuiID id, bool needs_arrows) {
  focus.stops.push_back({id, ImGui::GetCurrentWindowRead()->RootWindow, needs_arrows});
  return focus.handover == Handover::kSent && focus.target == id;
}

Handover a_frame_later() {
  switch (focus.handover) {
    case Handover::kSent:
      return ImGui::GetFrameCount() > focus.sent_in + 1 ? Handover::kNone : Handover::kSent;
    case Handover::kAsked: return Handover::kGranted;
    case Handover::kAtControl: {
      const bool gone = find_stop(focus.last_stops, focus.target) == focus.last_stops.cend();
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
  const auto stop = find_stop(focus.last_stops, holder());
  if (stop == focus.last_stops.cend()) return;
  const bool forward = pressed == Key::kTab || (pressed == Key::kDown && !stop->needs_arrows);
  const bool back = pressed == Key::kBackTab || (pressed == Key::kUp && !stop->needs_arrows);
  if (!forward && !back) return;
  step_from(stop->id, forward ? 1 : -1);
  focus.key = Key::kNone;
}

Key pressed_key() { return focus.key; }

bool controls_have_keyboard() { return focus.handover != Handover::kNone || active_field() != 0; }

bool is_typing() { return controls_have_keyboard() && focus.handover != Handover::kAtControl; }

bool keyboard_in_transit() { return focus.handover == Handover::kSent || focus.handover == Handover::kAsked; }

void send_keyboard_to(ImGuiID control) {
  release_keyboard();
  focus.handover = Handover::kSent;
  focus.target = control;
  focus.sent_in = ImGui::GetFrameCount();
}

void pass_keyboard_on(ImGuiID control) {
  step_from(control, 1);
  focus.key = Key::kNone;  // It is spent, and must not work the next control too.
}

void expect_keyboard() { send_keyboard_to(0); }

void release_keyboard() {
  if (active_field() != 0) ImGui::ClearActiveID();
  focus.handover = Handover::kNone;
}

bool has_keyboard(ImGuiID control) { return holder() == control; }

void field_stop(ImGuiID field, bool needs_arrows) {
  if (!add_stop(field, needs_arrows)) return;
  ImGui::SetKeyboardFocusHere();
  focus.handover = Handover::kAsked;
}

Key control_stop(ImGuiID control) {
  if (add_stop(control, false)) {
    focus.handover = Handover::kAtControl;
    ImGui::ScrollToItem();
  }
  if (!has_keyboard(control)) return Key::kNone;
  ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), kAccent,
                                      ImGui::GetStyle().FrameRounding);
  return focus.key;
}

}  // namespace sky::ui
