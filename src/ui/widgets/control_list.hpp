// A list of the controls that one frame draws, so that tests can find each by its label and use it with real
// input. Dear ImGui has hooks for this, but distributions build it without them.
#pragma once

#include <imgui.h>

#include <glm/vec2.hpp>
#include <string>
#include <string_view>

namespace sky::ui {

struct ControlInfo {
  /// "button", "checkbox", "field", "slider", "list", "handle", or "text" for what can only be read.
  std::string_view kind;
  /// If this is empty, the control takes the label of its row. An icon before it and a shortcut after it are
  /// left out.
  std::string_view label{};
  std::string_view value{};
  bool cut_short = false;  ///< Its label does not fit, so only part of that is drawn.
  ImGuiID id = 0;          ///< What takes the keyboard, if that is not the item itself.
};

/// Call it before the panels are drawn. In any other frame, the functions below do nothing.
void begin_control_list();
/// Adds the outline of each panel, and gives the list as tab-separated values, under a row of column names.
std::string end_control_list();

/// Adds the item that ImGui has just drawn.
void list_control(const ControlInfo& control);
/// Adds something that is drawn on the sky, between two corners in the window.
void list_on_sky(const ControlInfo& control, glm::vec2 low, glm::vec2 high);
/// Names the controls that follow on this row.
void set_row_label(std::string_view label);

}  // namespace sky::ui
