#include "ui/parameters/parameter_rows.hpp"

#include <fmt/format.h>

#include "editor/words/units.hpp"
#include "formats/text_encoding.hpp"
#include "formats/values.hpp"
#include "scene/names.hpp"
#include "ui/parameters/value_control.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

template <class Image>
std::string picture_in_brief(const Image& image) {
  return image.empty() ? "no picture" : fmt::format("a {} × {} picture", image.width(), image.height());
}

std::string in_brief(const Value& value) {
  if (const auto* image = std::get_if<GreyImage>(&value)) return picture_in_brief(*image);
  if (const auto* image = std::get_if<ColorImage>(&value)) return picture_in_brief(*image);
  if (const bool* on = std::get_if<bool>(&value)) return *on ? "on" : "off";
  return fitted(format_value(value), em(14));
}

std::string offer_of(const Value& fallback) { return "Right-click for the default: " + in_brief(fallback); }

/// Adds two ways to reset the row just drawn: an arrow that restores the opened value, and a right-click menu
/// that also offers the default.
void draw_resets(Value& value, const Value& opened, const Value& fallback) {
  const NoTabStops no_tab_stops;  // Keyboard users can undo, or type the value.
  ImGui::OpenPopupOnItemClick("reset");
  if (value != opened) {
    ImGui::SameLine(0, em(0.1F));
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetColorU32(ImGuiCol_TextDisabled));
    const std::string other = opened == fallback ? "" : "\n" + offer_of(fallback);
    if (icon_button(icon::kUndo, "Reset to " + in_brief(opened) + other)) value = opened;
    ImGui::PopStyleColor();
    ImGui::OpenPopupOnItemClick("reset");
  }
  if (!ImGui::BeginPopup("reset")) return;
  if (ImGui::MenuItem("Reset", in_brief(opened).c_str(), false, value != opened)) value = opened;
  list_control({"button", "Reset"});
  if (ImGui::MenuItem("Use the default", in_brief(fallback).c_str(), false, value != fallback))
    value = fallback;
  list_control({"button", "Use the default"});
  ImGui::EndPopup();
}

std::string describe(const Parameter& parameter, const Value& fallback) {
  std::string words = fmt::format("{}.", parameter.help);
  if (parameter.type_name() == "int" || parameter.type_name() == "float") {
    const UnitWords unit = unit_words(parameter);
    if (!unit.explanation.empty()) words += fmt::format(" {}", unit.explanation);
    words += fmt::format("\n\nFrom {} to {} {}\nDrag to change, with Shift for fine steps. Click to type.",
                         parameter.range.min, parameter.range.max, unit.brief);
  }
  if (parameter.key == "seed") words += "\n\nThe die rolls a new one.";
  if (!parameter.label.empty()) words += fmt::format("\n\nIn files: {}", parameter.key);
  return words + "\n\n" + offer_of(fallback);
}

}  // namespace

void parameter_row(Context& context, const Parameter& parameter, const RowSource& rows) {
  const Value fallback = rows.defaults.find(parameter.key).get();
  const std::string label = label_of(parameter);
  ImGui::PushID(std::string(parameter.key).c_str());
  ImGui::BeginGroup();
  row_label(label);
  Value value = parameter.get();
  const std::optional<std::string> typed = value_control(context, parameter, value);
  ImGui::EndGroup();
  if (hovered_for_a_while()) tooltip(describe(parameter, fallback));
  if (typed) context.workspace.notices.attempt([&] { value = parse_value(parameter, *typed); }, label + ": ");

  draw_resets(value, rows.opened.find(parameter.key).get(), fallback);
  parameter.set(value);
  ImGui::PopID();
}

void parameter_rows(Context& context, const RowSource& rows,
                    const std::function<bool(const Parameter&)>& wanted, bool headings) {
  std::vector<const Parameter*> shown;
  for (const Parameter& parameter : rows.now) {
    if (parameter.active && wanted(parameter)) shown.push_back(&parameter);
  }
  std::stable_sort(shown.begin(), shown.end(), [](const Parameter* one, const Parameter* other) {
    return one->prominence < other->prominence;
  });
  std::string_view group;
  bool open = true;
  for (const Parameter* parameter : shown) {
    if (headings && std::exchange(group, parameter->group) != parameter->group)
      open = section(std::string(group));
    if (open) parameter_row(context, *parameter, rows);
  }
}

void parameter_rows(Context& context, const RowSource& rows) {
  parameter_rows(
      context, rows, [](const Parameter&) { return true; }, true);
}

bool matching_rows(Context& context, const std::string& title, std::string_view query,
                   const RowSource& rows) {
  bool any = false;
  ImGui::PushID(title.c_str());
  for (const Parameter& parameter : rows.now) {
    if (!matches_search(query, fmt::format("{} {} {} {} {} {}", title, parameter.key, title_of(parameter.key),
                                           parameter.label, parameter.group, parameter.help)))
      continue;
    if (!std::exchange(any, true)) heading(fitted(title, ImGui::GetContentRegionAvail().x));
    // Those that other settings leave without effect are shown faint.
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, parameter.active ? 1 : 0.5F);
    parameter_row(context, parameter, rows);
    ImGui::PopStyleVar();
  }
  ImGui::PopID();
  return any;
}

}  // namespace sky::ui
