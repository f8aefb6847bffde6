#include "ui/widgets/control_list.hpp"

#include <fmt/format.h>
#include <imgui_internal.h>

#include <algorithm>

#include "scene/names.hpp"
#include "ui/widgets/keyboard_focus.hpp"

namespace sky::ui {
namespace {

struct ControlList {
  bool recording = false;
  std::string rows;
  std::string row_label;
};
ControlList control_list;

std::string as_cell(std::string_view words) {
  std::string cell(words);
  std::replace_if(
      cell.begin(), cell.end(), [](char byte) { return uint8_t(byte) < ' '; }, ' ');
  return cell;
}

std::string_view without_icon_and_shortcut(std::string_view label) {
  constexpr size_t kIconBytes = 3;  // Icons are letters from U+F000 on, which UTF-8 starts with 0xEF.
  if (label.size() >= kIconBytes && label.front() == '\xEF') label.remove_prefix(kIconBytes);
  return trim(label.substr(0, std::min(label.find("  ("), label.find('\n'))));
}

ImRect whole_window() { return {{0, 0}, ImGui::GetIO().DisplaySize}; }

/// ImGui makes up the names of tooltips, menus and drop-down lists.
std::string_view name_of_panel(const ImGuiWindow& panel) {
  if ((panel.Flags & ImGuiWindowFlags_Tooltip) != 0) return "tooltip";
  const bool is_menu =
      (panel.Flags & (ImGuiWindowFlags_Popup | ImGuiWindowFlags_Modal)) == ImGuiWindowFlags_Popup;
  return is_menu ? "menu" : panel.Name;
}

/// `visible_part` is the part of the panel that shows, and so where to turn the wheel to scroll it.
void add_to_list(std::string_view panel, const ControlInfo& control, const ImRect& box,
                 const ImRect& visible_part, bool enabled, bool keyboard) {
  const auto cells = [](const ImRect& rectangle) {
    return fmt::format("{:.0f}\t{:.0f}\t{:.0f}\t{:.0f}", rectangle.Min.x, rectangle.Min.y, rectangle.Max.x,
                       rectangle.Max.y);
  };
  ImRect lenient = visible_part;
  lenient.Expand(1);  // ImGui rounds the edges of a panel to whole pixels.
  const std::string_view label = control.kind == "text"  ? control.label
                                 : control.label.empty() ? control_list.row_label
                                                         : without_icon_and_shortcut(control.label);
  control_list.rows += fmt::format("{}\t{}\t{}\t{}\t{}\t{}\t{:d}\t{:d}\t{:d}\t{:d}\n", panel, control.kind,
                                   as_cell(label), as_cell(control.value), cells(box), cells(visible_part),
                                   !lenient.Contains(box), control.cut_short, enabled, keyboard);
}

}  // namespace

void begin_control_list() {
  control_list = {true,
                  "panel\tkind\tlabel\tvalue\tleft\ttop\tright\tbottom\tviewport_left\tviewport_top\t"
                  "viewport_right\tviewport_bottom\tclipped\tcut_short\tenabled\tkeyboard\n",
                  {}};
}

std::string end_control_list() {
  control_list.recording = false;
  for (const ImGuiWindow* window : ImGui::GetCurrentContext()->Windows) {
    if (window->Active && window == window->RootWindow && !window->IsFallbackWindow)
      add_to_list(name_of_panel(*window), {"panel", name_of_panel(*window)}, window->Rect(), whole_window(),
                  true, false);
  }
  return std::move(control_list.rows);
}

void list_control(const ControlInfo& control) {
  if (!control_list.recording) return;
  const ImGuiWindow& window = *ImGui::GetCurrentWindowRead();
  if (window.SkipItems) return;
  const ImGuiID id = control.id != 0 ? control.id : ImGui::GetItemID();
  add_to_list(name_of_panel(*window.RootWindow), control, {ImGui::GetItemRectMin(), ImGui::GetItemRectMax()},
              window.ClipRect, (ImGui::GetItemFlags() & ImGuiItemFlags_Disabled) == 0,
              id != 0 && has_keyboard(id));
}

void list_on_sky(const ControlInfo& control, glm::vec2 low, glm::vec2 high) {
  if (!control_list.recording) return;
  add_to_list("sky", control, {low.x, low.y, high.x, high.y}, whole_window(), true, false);
}

void set_row_label(std::string_view label) {
  if (control_list.recording) control_list.row_label = label;
}

}  // namespace sky::ui
