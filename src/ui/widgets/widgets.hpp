// Small pieces that the panels share.
#pragma once

#include <glm/common.hpp>
#include <optional>
#include <span>
#include <string>
#include <utility>

#include "editor/words/wording.hpp"
#include "ui/widgets/control_list.hpp"
#include "ui/widgets/theme.hpp"

namespace sky::ui {

inline constexpr ImGuiWindowFlags kNoScrolling =
    ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;

/// Begins a fixed window with no title, whose `pivot` (0 to 1 each way) is at `place`, or as near as keeps
/// all of it in sight. Always `ImGui::End` it. A zero in `size` fits the contents.
void begin_panel(const char* name, glm::vec2 place, glm::vec2 pivot, glm::vec2 size = {0, 0},
                 ImGuiWindowFlags flags = kNoScrolling);
/// The same for a popup, which scrolls if it must. If it is open, `ImGui::EndPopup` it.
bool begin_drop_down(const char* name, glm::vec2 place, glm::vec2 pivot, float width = 0);

void text(const std::string& words);
/// Draws dim text, wrapped to the panel's width.
void note(const std::string& words, ImU32 color = 0);
void heading(const std::string& words);
/// A heading with a cross at its right. Says whether that was pressed.
bool closable_heading(const char* title, const char* tip = "Close");
/// A heading that folds. Says whether it is open.
bool section(const std::string& words, bool open_at_first = true);
/// Shortens `words` with an ellipsis to fit `width`. With `keep_end`, it removes the start instead of the
/// end.
std::string fitted(std::string words, float width, bool keep_end = false);

/// Whether the pointer has rested on the last item.
bool hovered_for_a_while();
void tooltip(const std::string& words);

// The keyboard reaches all of these.
bool button(const std::string& label, float width = 0);
/// A low button with no background. It has a name at its left and, dimly, `aside` at its right.
bool link_row(const std::string& name, const std::string& aside, float width);
/// `label` starts with "##" if the row has the label. Says whether it was changed.
bool checkbox(const char* label, bool& on);
bool menu_item(const std::string& label, const std::string& aside = "", bool enabled = true);
/// Call it just after any other item. Says whether Enter or Space has pressed it.
bool pressed_by_key();
/// Starts a list that drops down from the row. If it is open, `ImGui::EndCombo` it.
bool begin_list(const char* id, const std::string& shown);
/// Adds the drop-down list that has just been drawn, closed, to the list of controls.
void list_combo_box(const std::string& shown);
/// A square with no background until it is hovered, or is `lit`.
bool icon_button(const char* icon, const std::string& tip, bool enabled = true, bool lit = false);
/// An icon button with a die, which the icon font lacks.
bool dice_button();
/// As wide as the panel, in the accent colour.
bool main_button(const std::string& label);
/// A row of equal buttons, of which one is chosen.
void tabs(std::span<const char* const> names, int& chosen);

/// Keeps a button or a checkbox with this label on the line of the last item, if there is room for it.
void same_line_if_it_fits(const std::string& label);

/// Starts a row with a label, and sets the width of the item after it. `spare` squares stay free at its end.
void row_label(const std::string& label, int spare = 1);

}  // namespace sky::ui
