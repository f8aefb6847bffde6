#include "ui/parameters/value_control.hpp"

#include <fmt/format.h>

#include "compose/random_scene.hpp"
#include "editor/words/units.hpp"
#include "formats/palettes/palette_file.hpp"
#include "formats/pictures/picture_decoder.hpp"
#include "formats/values.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/slider.hpp"
#include "ui/widgets/text_field.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

Key key_for_last_control() { return control_tab_stop(ImGui::GetID("##value")); }
bool presses(Key key) { return key == Key::kEnter || key == Key::kSpace; }

/// One overload for each kind of value.
struct Control {
  using Typed = std::optional<std::string>;
  Context& context;
  const Parameter& parameter;

  Range range_in_words() const {
    Range range = parameter.range;
    range.unit = unit_words(parameter).brief;
    return range;
  }

  Typed operator()(bool& value) const {
    const float end = ImGui::GetCursorPosX() + ImGui::CalcItemWidth();
    checkbox("##value", value);
    ImGui::SameLine(0, 0);
    ImGui::Dummy({std::max(end - ImGui::GetCursorPosX(), 0.0F), 1});
    return {};
  }

  Typed operator()(double& value) const {
    // Over a wider range than this, one pixel of a slider would be too large a step.
    constexpr double kWidestBar = 1000;
    if (parameter.range.scale == Scale::kLinear && parameter.range.max - parameter.range.min > kWidestBar)
      return text_field("##value", fmt::format("{:.11g}", value));
    return slider(value, range_in_words(), false);
  }

  Typed operator()(int& value) const {
    double number = value;
    Typed typed = slider(number, range_in_words(), true);
    value = int(number);
    return typed;
  }

  static Typed seed_field(const std::string& value) {
    ImGui::SetNextItemWidth(std::max(ImGui::CalcItemWidth() - ImGui::GetFrameHeight(), 1.0F));
    Typed typed = text_field("##value", value);
    ImGui::SameLine(0, 0);
    return dice_button() ? fresh_seed() : typed;
  }

  Typed operator()(std::string& value) const {
    if (parameter.key == "seed") return seed_field(value);
    if (parameter.choices.empty()) return text_field("##value", value);
    if (ImGui::BeginCombo("##value", title_of(value).c_str(), ImGuiComboFlags_HeightLarge)) {
      for (const std::string_view choice : parameter.choices) {
        if (ImGui::Selectable(title_of(choice).c_str(), choice == value)) value = choice;
        list_control({"button", title_of(choice)});
      }
      ImGui::EndCombo();
    } else {
      list_combo_box(title_of(value));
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
    static glm::vec4 before_picking;
    glm::vec4 color(value, 1);
    if (ImGui::ColorButton("##swatch", {color.r, color.g, color.b, 1},
                           ImGuiColorEditFlags_NoTooltip | ImGuiColorEditFlags_NoDragDrop,
                           {width * 0.4F, 0})) {
      ImGui::OpenPopup("picker");
      before_picking = color;
    }
    list_control({"button", "Colour picker"});
    if (ImGui::BeginPopup("picker")) {
      ImGui::SetNextItemWidth(em(14));
      if (ImGui::ColorPicker4(
              "##picker", &color.r,
              ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_NoAlpha | ImGuiColorEditFlags_NoOptions,
              &before_picking.r)) {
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

  Typed operator()(const PixelPalette& value) const {
    const std::string purpose = std::to_string(ImGui::GetID("palette"));
    std::string name = value.name.empty() ? fmt::format("{} colours", value.colors.size()) : value.name;
    const std::string before = name;
    ImGui::SetNextItemWidth(std::max(ImGui::CalcItemWidth() - ImGui::GetFrameHeight(), 1.0F));
    (*this)(name);
    ImGui::SameLine(0, 0);
    if (button("…", ImGui::GetFrameHeight()))
      context.picker.ask(
          {.title = "Choose a palette", .extensions = palette_extensions(), .purpose = purpose});
    if (const std::optional<Path> chosen = context.picker.take_answer(purpose)) return to_text(*chosen);
    return name != before ? Typed(name) : std::nullopt;
  }

  Typed operator()(const GreyImage& value) const { return picture_button(value); }
  Typed operator()(const ColorImage& value) const { return picture_button(value); }

  template <class Image>
  Typed picture_button(const Image& value) const {
    const std::string label =
        value.empty() ? "Choose a picture…" : fmt::format("{} × {} picture", value.width(), value.height());
    const std::string purpose = std::to_string(ImGui::GetID("image"));
    const bool clicked = ImGui::Button(label.c_str(), {ImGui::CalcItemWidth(), 0});
    list_control({"button", "", label});
    if (presses(key_for_last_control()) || clicked) {
      context.picker.ask(
          {.title = "Choose a picture", .extensions = picture_extensions(), .purpose = purpose});
    }
    const std::optional<Path> chosen = context.picker.take_answer(purpose);
    return chosen ? Typed(to_text(*chosen)) : std::nullopt;
  }
};

}  // namespace

std::optional<std::string> value_control(Context& context, const Parameter& parameter, Value& value) {
  return std::visit(Control{context, parameter}, value);
}

}  // namespace sky::ui
