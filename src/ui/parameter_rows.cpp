#include "ui/parameter_rows.hpp"

#include <fmt/core.h>

#include <sstream>

#include "scene/names.hpp"
#include "scene/random_scene.hpp"
#include "scene/text_encoding.hpp"
#include "scene/values.hpp"
#include "ui/curve_editor.hpp"
#include "ui/keyboard_focus.hpp"
#include "ui/slider.hpp"
#include "ui/text_field.hpp"
#include "ui/widgets.hpp"

namespace sky::ui {
namespace {

Key key_for_last_control() { return control_stop(ImGui::GetID("##value")); }
bool presses(Key key) { return key == Key::kEnter || key == Key::kSpace; }

/// Draws the control for one kind of value. It either changes the value, or returns what the user typed.
struct Control {
  using Typed = std::optional<std::string>;
  Context& context;
  const Parameter& parameter;

  Typed operator()(bool& value) const {
    const float end = ImGui::GetCursorPosX() + ImGui::CalcItemWidth();
    ImGui::Checkbox("##value", &value);
    if (presses(key_for_last_control())) value = !value;
    ImGui::SameLine(0, 0);
    ImGui::Dummy({std::max(end - ImGui::GetCursorPosX(), 0.0F), 1});
    return {};
  }

  Typed operator()(double& value) const {
    // On a bar, one pixel of so wide a range would be a leap.
    constexpr double kWidestBar = 1000;
    if (parameter.range.scale == Scale::kLinear && parameter.range.max - parameter.range.min > kWidestBar)
      return text_field("##value", fmt::format("{:.11g}", value));
    return slider(value, parameter.range, false);
  }

  Typed operator()(int& value) const {
    double number = value;
    Typed typed = slider(number, parameter.range, true);
    value = int(number);
    return typed;
  }

  static Typed seed_field(const std::string& value) {
    ImGui::SetNextItemWidth(std::max(ImGui::CalcItemWidth() - ImGui::GetFrameHeight(), 1.0F));
    Typed typed = text_field("##value", value);
    ImGui::SameLine(0, 0);
    const bool clicked = dice_button();
    return presses(control_stop(ImGui::GetID("##dice"))) || clicked ? fresh_seed() : typed;
  }

  Typed operator()(std::string& value) const {
    if (parameter.key == "seed") return seed_field(value);
    if (parameter.choices.empty()) return text_field("##value", value);
    if (ImGui::BeginCombo("##value", title_of(value).c_str(), ImGuiComboFlags_HeightLarge)) {
      for (const std::string_view choice : parameter.choices) {
        if (ImGui::Selectable(title_of(choice).c_str(), choice == value)) value = choice;
      }
      ImGui::EndCombo();
    }
    if (const Key key = key_for_last_control(); presses(key) || key == Key::kLeft || key == Key::kRight) {
      const auto& choices = parameter.choices;
      const auto place = size_t(std::find(choices.begin(), choices.end(), value) - choices.begin());
      value = choices[(place + (key == Key::kLeft ? choices.size() - 1 : 1)) % choices.size()];
    }
    return {};
  }

  Typed operator()(Color& value) const {
    const float width = ImGui::CalcItemWidth();
    glm::vec3 color = value;
    if (ImGui::ColorButton("##swatch", {color.r, color.g, color.b, 1},
                           ImGuiColorEditFlags_NoTooltip | ImGuiColorEditFlags_NoDragDrop,
                           {width * 0.4F, 0})) {
      ImGui::OpenPopup("picker");
    }
    if (ImGui::BeginPopup("picker")) {
      ImGui::SetNextItemWidth(em(14));
      if (ImGui::ColorPicker3("##picker", &color.r,
                              ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_NoSidePreview |
                                  ImGuiColorEditFlags_NoOptions)) {
        value = glm::round(glm::clamp(Color(color), 0.0, 1.0) * 255.0) / 255.0;
      }
      ImGui::EndPopup();
    }
    ImGui::SameLine(0, em(0.25F));
    ImGui::SetNextItemWidth(std::max(width * 0.6F - em(0.25F), 1.0F));
    return text_field("##value", format_value(value));
  }

  Typed operator()(const Coordinate& value) const { return text_field("##value", value.text()); }
  Typed operator()(const Curve& value) const { return text_field("##value", format_value(value)); }

  Typed operator()(const GreyImage& value) const {
    const std::string label =
        value.empty() ? "Choose a PNG…" : fmt::format("{} × {} picture", value.width(), value.height());
    const std::string purpose = std::to_string(ImGui::GetID("image"));
    const bool clicked = ImGui::Button(label.c_str(), {ImGui::CalcItemWidth(), 0});
    if (presses(key_for_last_control()) || clicked) {
      context.picker.ask({.title = "Choose a greyscale picture", .extensions = {".png"}, .purpose = purpose});
    }
    const std::optional<Path> chosen = context.picker.take_answer(purpose);
    return chosen ? Typed(to_text(*chosen)) : std::nullopt;
  }
};

std::string describe(const Parameter& parameter) {
  std::string words = fmt::format("{}.", parameter.help);
  if (parameter.type_name() == "int" || parameter.type_name() == "float") {
    words += fmt::format("\n\nFrom {} to {} {}\nDrag to change, with Shift for fine steps. Click to type.",
                         parameter.range.min, parameter.range.max, parameter.range.unit);
  }
  if (parameter.key == "seed") words += "\n\nThe die rolls a new one.";
  return words;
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

void parameter_row(Context& context, const Parameter& parameter, const Value& initial) {
  const std::string label = title_of(parameter.key);
  ImGui::PushID(label.c_str());
  ImGui::BeginGroup();
  row_label(label);
  Value value = parameter.get();
  const std::optional<std::string> typed = std::visit(Control{context, parameter}, value);
  ImGui::EndGroup();
  if (lingering()) tooltip(describe(parameter));
  if (typed) context.workspace.notices.attempt([&] { value = parse_value(parameter, *typed); }, label + ": ");

  if (value != initial) {
    ImGui::SameLine(0, em(0.1F));
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetColorU32(ImGuiCol_TextDisabled));
    if (icon_button(icon::kUndo,
                    "Reset to " + fitted(std::holds_alternative<GreyImage>(initial) ? "no picture"
                                                                                    : format_value(initial),
                                         em(14))))
      value = initial;
    ImGui::PopStyleColor();
  }
  if (auto* curve = std::get_if<Curve>(&value)) curve_editor(*curve, parameter.range);
  parameter.set(value);
  ImGui::PopID();
}

void parameter_rows(Context& context, const Parameters& parameters, const Parameters& initial) {
  std::string_view group;
  bool open = true;
  for (const Parameter& parameter : parameters) {
    if (!parameter.active) continue;
    if (std::exchange(group, parameter.group) != parameter.group) open = section(std::string(group));
    if (open) parameter_row(context, parameter, initial.find(parameter.key).get());
  }
}

bool matching_rows(Context& context, const std::string& title, std::string_view query,
                   const Parameters& parameters, const Parameters& initial) {
  bool any = false;
  ImGui::PushID(title.c_str());
  for (const Parameter& parameter : parameters) {
    if (!matches(query, fmt::format("{} {} {} {} {}", title, parameter.key, title_of(parameter.key),
                                    parameter.group, parameter.help)))
      continue;
    if (!std::exchange(any, true)) heading(fitted(title, ImGui::GetContentRegionAvail().x));
    // Those that other settings leave without effect are shown faint.
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, parameter.active ? 1 : 0.5F);
    parameter_row(context, parameter, initial.find(parameter.key).get());
    ImGui::PopStyleVar();
  }
  ImGui::PopID();
  return any;
}

}  // namespace sky::ui
