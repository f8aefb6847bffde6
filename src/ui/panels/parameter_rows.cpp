#include "ui/panels/parameter_rows.hpp"

#include <fmt/core.h>

#include <sstream>

#include "formats/text_encoding.hpp"
#include "formats/values.hpp"
#include "scene/names.hpp"
#include "ui/panels/value_control.hpp"
#include "ui/widgets/curve_editor.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

std::string in_brief(const Value& value) {
  if (const auto* image = std::get_if<GreyImage>(&value))
    return image->empty() ? "no picture" : fmt::format("a {} × {} picture", image->width(), image->height());
  if (const bool* on = std::get_if<bool>(&value)) return *on ? "on" : "off";
  return fitted(format_value(value), em(14));
}

std::string offer_of(const Value& fallback) { return "Right-click for the default: " + in_brief(fallback); }

/// After a row: an arrow back to how it was opened, and a menu on the right button that has the default too.
void draw_resets(Value& value, const Value& opened, const Value& fallback) {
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
  if (ImGui::MenuItem("Use the default", in_brief(fallback).c_str(), false, value != fallback))
    value = fallback;
  ImGui::EndPopup();
}

std::string describe(const Parameter& parameter, const Value& fallback) {
  std::string words = fmt::format("{}.", parameter.help);
  if (parameter.type_name() == "int" || parameter.type_name() == "float") {
    words += fmt::format("\n\nFrom {} to {} {}\nDrag to change, with Shift for fine steps. Click to type.",
                         parameter.range.min, parameter.range.max, parameter.range.unit);
  }
  if (parameter.key == "seed") words += "\n\nThe die rolls a new one.";
  return words + "\n\n" + offer_of(fallback);
}

bool matches(std::string_view query, const std::string& about) {
  const std::string folded = fold_name(about);
  std::istringstream words{std::string(query)};
  for (std::string word; words >> word;) {
    if (folded.find(fold_name(word)) == std::string::npos) return false;
  }
  return true;
}

}  // namespace

void parameter_row(Context& context, const Parameter& parameter, const RowSource& rows) {
  const Value fallback = rows.defaults.find(parameter.key).get();
  const std::string label = title_of(parameter.key);
  ImGui::PushID(label.c_str());
  ImGui::BeginGroup();
  row_label(label);
  Value value = parameter.get();
  const std::optional<std::string> typed = value_control(context, parameter, value);
  ImGui::EndGroup();
  if (lingering()) tooltip(describe(parameter, fallback));
  if (typed) context.workspace.notices.attempt([&] { value = parse_value(parameter, *typed); }, label + ": ");

  draw_resets(value, rows.opened.find(parameter.key).get(), fallback);
  if (auto* curve = std::get_if<Curve>(&value)) curve_editor(*curve, parameter.range);
  parameter.set(value);
  ImGui::PopID();
}

void parameter_rows(Context& context, const RowSource& rows) {
  std::string_view group;
  bool open = true;
  for (const Parameter& parameter : rows.now) {
    if (!parameter.active) continue;
    if (std::exchange(group, parameter.group) != parameter.group) open = section(std::string(group));
    if (open) parameter_row(context, parameter, rows);
  }
}

bool matching_rows(Context& context, const std::string& title, std::string_view query,
                   const RowSource& rows) {
  bool any = false;
  ImGui::PushID(title.c_str());
  for (const Parameter& parameter : rows.now) {
    if (!matches(query, fmt::format("{} {} {} {} {}", title, parameter.key, title_of(parameter.key),
                                    parameter.group, parameter.help)))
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
