#include "ui/widgets/widgets.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <glm/vector_relational.hpp>

#include "ui/widgets/fonts.hpp"
#include "ui/widgets/keyboard_focus.hpp"

namespace sky::ui {

namespace {

/// Moves and shrinks the next ImGui window to keep it inside the application's window. `known` is that ImGui
/// window as it was in the last frame.
void place_inside(glm::vec2 place, glm::vec2 pivot, glm::vec2 size, const ImGuiWindow* known) {
  const glm::vec2 margin(std::floor(em(0.5F)));
  const glm::vec2 room = glm::max(to_glm(ImGui::GetIO().DisplaySize) - 2.0F * margin, 1.0F);
  glm::vec2 taken = known != nullptr ? to_glm(known->SizeFull) : size;
  taken = glm::min(glm::mix(taken, size, glm::greaterThan(size, glm::vec2(0))), room);
  place = glm::min(glm::max(place, margin + pivot * taken), margin + room - (1.0F - pivot) * taken);
  ImGui::SetNextWindowPos(to_imgui(place), ImGuiCond_Always, to_imgui(pivot));
  ImGui::SetNextWindowSize(to_imgui(size));
  ImGui::SetNextWindowSizeConstraints({0, 0}, to_imgui(room));
}

/// Lists the button that has just been drawn.
void list_button(const std::string& label, std::string_view value = {}) {
  const float room = ImGui::GetItemRectSize().x - ImGui::GetStyle().FramePadding.x;
  list_control({"button", label, value, ImGui::CalcTextSize(label.c_str()).x > room + 1});
}

}  // namespace

void begin_panel(const char* name, glm::vec2 place, glm::vec2 pivot, glm::vec2 size, ImGuiWindowFlags flags) {
  place_inside(place, pivot, size, ImGui::FindWindowByName(name));
  ImGui::Begin(name, nullptr,
               flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoFocusOnAppearing);
}

bool begin_drop_down(const char* name, glm::vec2 place, glm::vec2 pivot, float width) {
  if (!ImGui::IsPopupOpen(name)) return false;
  const ImGuiContext& imgui = *ImGui::GetCurrentContext();
  place_inside(place, pivot, {width, 0}, imgui.OpenPopupStack[imgui.BeginPopupStack.Size].Window);
  return ImGui::BeginPopup(name);
}

void text(const std::string& words) {
  ImGui::TextUnformatted(words.c_str());
  list_control({"text", words});
}

void note(const std::string& words, ImU32 color) {
  ImGui::PushStyleColor(ImGuiCol_Text, color != 0 ? color : ImGui::GetColorU32(ImGuiCol_TextDisabled));
  ImGui::TextWrapped("%s", words.c_str());
  list_control({"text", words});
  ImGui::PopStyleColor();
}

void heading(const std::string& words) {
  ImGui::Dummy({0, em(0.15F)});
  ImGui::PushFont(Fonts::bold());
  text(words);
  ImGui::PopFont();
}

bool closable_heading(const char* title, const char* tip) {
  const float end = ImGui::GetContentRegionAvail().x + ImGui::GetCursorPosX();
  ImGui::AlignTextToFramePadding();
  ImGui::PushFont(Fonts::bold());
  text(title);
  ImGui::PopFont();
  ImGui::SameLine(end - ImGui::GetFrameHeight());
  return icon_button(icon::kClose, tip);
}

bool section(const std::string& words, bool open_at_first) {
  ImGui::Dummy({0, 0});
  const glm::vec2 corner = to_glm(ImGui::GetCursorScreenPos());
  const glm::vec2 size(std::max(ImGui::GetContentRegionAvail().x, 1.0F), ImGui::GetFrameHeight());
  ImGuiStorage& states = *ImGui::GetStateStorage();
  const ImGuiID id = ImGui::GetID(words.c_str());
  bool open = states.GetBool(id, open_at_first);
  if (ImGui::InvisibleButton(words.c_str(), to_imgui(size)) || pressed_by_key())
    states.SetBool(id, open = !open);
  list_control({"button", words, open ? "open" : "closed"});

  ImDrawList& draw = *ImGui::GetWindowDrawList();
  draw.AddLine(to_imgui(corner), {corner.x + size.x, corner.y}, ImGui::GetColorU32(ImGuiCol_Separator));
  draw.AddText(Fonts::bold(), em(), {corner.x, corner.y + em(0.4F)},
               ImGui::IsItemHovered() ? kAccent : ImGui::GetColorU32(ImGuiCol_Text), words.c_str());
  ImGui::RenderArrow(&draw, {corner.x + size.x - em(1.25F), corner.y + em(0.55F)},
                     ImGui::GetColorU32(ImGuiCol_TextDisabled), open ? ImGuiDir_Down : ImGuiDir_Right, 0.65F);
  return open;
}

std::string fitted(std::string words, float width, bool keep_end) {
  const auto fits = [&](float room) { return ImGui::CalcTextSize(words.c_str()).x <= room; };
  if (fits(width)) return words;
  const auto continues = [](char byte) { return (uint8_t(byte) & 0xC0) == 0x80; };
  while (!words.empty() && !fits(width - em())) {
    // Text that is far too long is halved in each step, to save time.
    size_t cut = fits(3 * std::max(width, em())) ? 1 : words.size() / 2 + 1;
    while (cut < words.size() && continues(words[keep_end ? cut : words.size() - cut])) ++cut;
    words.erase(keep_end ? 0 : words.size() - cut, cut);
  }
  return keep_end ? words.insert(0, "…") : words.append("…");
}

bool hovered_for_a_while() {
  // Labels have no id, so ImGui's own hover timer does not serve.
  static ImVec2 place;
  static double since = 0;
  if (!ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) || ImGui::IsAnyItemActive()) return false;
  if (to_glm(std::exchange(place, ImGui::GetItemRectMin())) != to_glm(ImGui::GetItemRectMin()))
    since = ImGui::GetTime();
  return ImGui::GetTime() - since > 0.45;
}

void tooltip(const std::string& words) {
  if (words.empty() || !hovered_for_a_while()) return;
  // A tooltip of the side panel opens beside it, so that it covers no other row.
  const ImGuiWindow& panel = *ImGui::GetCurrentWindowRead()->RootWindow;
  if (std::string_view(panel.Name) == "sidebar" && panel.Pos.x > em(25)) {
    const float height = ImGui::GetItemRectMin().y;
    ImGui::SetNextWindowPos({panel.Pos.x - em(0.4F), height}, ImGuiCond_Always,
                            {1, height / ImGui::GetIO().DisplaySize.y});
  }
  ImGui::BeginTooltip();
  ImGui::PushTextWrapPos(em(22));
  text(words);
  ImGui::PopTextWrapPos();
  ImGui::EndTooltip();
}

bool pressed_by_key() {
  const Key key = control_tab_stop(ImGui::GetItemID());
  return key == Key::kEnter || key == Key::kSpace;
}

bool button(const std::string& label, float width) {
  const bool pressed = ImGui::Button(label.c_str(), {width, 0}) || pressed_by_key();
  list_button(label);
  return pressed;
}

void same_line_if_it_fits(const std::string& label) {
  const float right = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x;
  const float width =
      ImGui::CalcTextSize(label.c_str()).x + ImGui::GetFrameHeight() + 2 * ImGui::GetStyle().ItemSpacing.x;
  if (ImGui::GetItemRectMax().x + width <= right) ImGui::SameLine();
}

bool link_row(const std::string& name, const std::string& aside, float width) {
  const glm::vec2 padding(em(0.3F), em(0.2F));
  const glm::vec2 corner = to_glm(ImGui::GetCursorScreenPos()) + padding;
  ImGui::PushStyleColor(ImGuiCol_Button, 0);
  const bool pressed =
      ImGui::Button(("##" + name).c_str(), {width, em() + 2 * padding.y}) || pressed_by_key();
  ImGui::PopStyleColor();
  list_control({"button", name, aside});
  const float room = width - 2 * padding.x;
  const std::string shown = fitted(aside, room - ImGui::CalcTextSize(name.c_str()).x - em(0.6F));
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  draw.AddText(to_imgui(corner), kAccent, name.c_str());
  draw.AddText({corner.x + room - ImGui::CalcTextSize(shown.c_str()).x, corner.y},
               ImGui::GetColorU32(ImGuiCol_TextDisabled), shown.c_str());
  return pressed;
}

bool checkbox(const char* label, bool& on) {
  const bool before = on;
  ImGui::Checkbox(label, &on);
  if (pressed_by_key()) on = !on;
  list_control({"checkbox", label[0] == '#' ? "" : label, on ? "on" : "off"});
  return on != before;
}

bool menu_item(const std::string& label, const std::string& aside, bool enabled) {
  const bool pressed =
      ImGui::MenuItem(label.c_str(), aside.c_str(), false, enabled) || (enabled && pressed_by_key());
  list_control({"button", label, aside});
  if (pressed) ImGui::CloseCurrentPopup();
  return pressed;
}

bool begin_list(const char* id, const std::string& shown) {
  if (ImGui::BeginCombo(id, shown.c_str(), ImGuiComboFlags_HeightLargest)) return true;
  if (pressed_by_key()) ImGui::OpenPopupEx(ImHashStr("##ComboPopup", 0, ImGui::GetID(id)));
  list_combo_box(shown);
  return false;
}

void list_combo_box(const std::string& shown) {
  const float room = ImGui::GetItemRectSize().x - ImGui::GetFrameHeight() - ImGui::GetStyle().FramePadding.x;
  list_control({"list", "", shown, ImGui::CalcTextSize(shown.c_str()).x > room + 1});
}

bool icon_button(const char* icon, const std::string& tip, bool enabled, bool lit) {
  const float side = ImGui::GetFrameHeight();
  ImGui::BeginDisabled(!enabled);
  ImGui::PushStyleColor(ImGuiCol_Button, lit ? kAccentFill : 0);
  ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetColorU32(enabled ? ImGuiCol_Text : ImGuiCol_TextDisabled));
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
  const bool pressed = ImGui::Button(icon, {side, side}) || (enabled && pressed_by_key());
  list_control({"button", tip, lit ? "on" : "off"});
  ImGui::PopStyleVar();
  ImGui::PopStyleColor(2);
  ImGui::EndDisabled();
  tooltip(tip);
  return pressed;
}

bool dice_button() {
  const bool pressed = icon_button("##dice", "Roll the die");
  const glm::vec2 middle =
      glm::floor((to_glm(ImGui::GetItemRectMin()) + to_glm(ImGui::GetItemRectMax())) / 2.0F);
  const float half = std::round(em(0.44F));
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  draw.AddRectFilled(to_imgui(middle - half), to_imgui(middle + half), ImGui::GetColorU32(ImGuiCol_Text),
                     em(0.2F));
  for (const glm::vec2 pip : {glm::vec2(0, 0), {-1, -1}, {-1, 1}, {1, -1}, {1, 1}})
    draw.AddCircleFilled(to_imgui(middle + pip * half * 0.48F), em(0.09F),
                         ImGui::GetColorU32(ImGuiCol_PopupBg), 12);
  return pressed;
}

bool main_button(const std::string& label) {
  ImGui::PushStyleColor(ImGuiCol_Button, IM_COL32(52, 118, 205, 255));
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, IM_COL32(70, 140, 225, 255));
  ImGui::PushFont(Fonts::bold());
  const bool pressed = ImGui::Button(label.c_str(), {-FLT_MIN, em(1.9F)}) || pressed_by_key();
  list_button(label);
  ImGui::PopFont();
  ImGui::PopStyleColor(2);
  return pressed;
}

void tabs(std::span<const char* const> names, int& chosen) {
  const float gap = em(0.15F);
  const float width = (ImGui::GetContentRegionAvail().x + gap) / float(names.size()) - gap;
  // Where equal widths would cut a name short, each tab takes its own name's width and a share of what is
  // left.
  float total = 0;
  float widest = 0;
  for (const char* name : names) {
    total += ImGui::CalcTextSize(name).x;
    widest = std::max(widest, ImGui::CalcTextSize(name).x);
  }
  const bool is_tight = widest + em(0.4F) > width;
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
  for (int index = 0; index < std::ssize(names); ++index) {
    if (index > 0) ImGui::SameLine(0, gap);
    ImGui::PushStyleColor(ImGuiCol_Button, index == chosen ? kAccentFill : 0);
    if (index == chosen) ImGui::PushStyleColor(ImGuiCol_ButtonHovered, kAccentFill);
    const float own_width = ImGui::CalcTextSize(names[size_t(index)]).x + width - total / float(names.size());
    const bool pressed =
        ImGui::Button(names[size_t(index)], {is_tight ? own_width : width, em(1.75F)}) || pressed_by_key();
    list_button(names[size_t(index)], index == chosen ? "on" : "off");
    ImGui::PopStyleColor(index == chosen ? 2 : 1);
    if (pressed) chosen = index;
  }
  ImGui::PopStyleVar();
}

void row_label(const std::string& label, int spare) {
  const float start = ImGui::GetCursorPosX();
  const float whole = ImGui::GetContentRegionAvail().x;
  const float label_width = std::min(em(8.2F), whole * 0.45F);
  ImGui::AlignTextToFramePadding();
  const std::string shown = fitted(label, label_width - em(0.2F));
  ImGui::TextUnformatted(shown.c_str());
  list_control({"text", label, "", shown != label});
  set_row_label(label);
  ImGui::SameLine();
  ImGui::SetCursorPosX(start + label_width);
  ImGui::SetNextItemWidth(
      std::max(whole - label_width - float(spare) * (ImGui::GetFrameHeight() + em(0.1F)), 1.0F));
}

}  // namespace sky::ui
