#include "ui/parameters/color_rows.hpp"

#include <imgui_internal.h>

#include "compose/body_colors.hpp"
#include "editor/layers/picture_palette.hpp"
#include "formats/pictures/picture_decoder.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/widgets.hpp"
#include "world/oklch.hpp"

namespace sky::ui {
namespace {

ImU32 packed(const Color& color) {
  return ImGui::ColorConvertFloat4ToU32({float(color.r), float(color.g), float(color.b), 1});
}

/// The layers that a row acts on. A nebula, if there is one, comes first, and planets and systems come last.
std::vector<Layer*> colored_layers(Scene& scene, std::optional<size_t> only_layer) {
  std::vector<Layer*> layers;
  for (size_t index = scene.layers.size(); index-- > 0;) {
    Layer& layer = scene.layers[index];
    if ((only_layer ? index == *only_layer : !layer.locked) && (leading_color(layer) || has_tint(layer)))
      layers.push_back(&layer);
  }
  std::stable_partition(layers.begin(), layers.end(), [](const Layer* layer) { return !has_tint(*layer); });
  std::stable_partition(layers.begin(), layers.end(),
                        [](const Layer* layer) { return layer->as<Nebula>() != nullptr; });
  return layers;
}

void repaint(Scene& scene, std::optional<size_t> only_layer, const ColorScheme& palette) {
  const std::vector<Layer*> layers = colored_layers(scene, only_layer);
  for (Layer* layer : layers) (has_tint(*layer) ? tint_bodies : apply_palette)(*layer, palette);
  if (!layers.empty() && layers.front()->as<Nebula>() != nullptr) show_stated_colors_here(scene);
}

/// Draws a palette's colours over the right end of the last item.
void draw_swatches(const ColorScheme& palette) {
  glm::vec2 high = to_glm(ImGui::GetItemRectMax()) - em(0.2F);
  for (const Color& color : {palette.hot, palette.second, palette.main}) {
    ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(high - glm::vec2(em(1.1F), em(0.9F))), to_imgui(high),
                                              packed(color));
    high.x -= em(1.1F);
  }
}

void draw_palette_row(Context& context, std::optional<size_t> only_layer, const std::vector<Layer*>& layers) {
  Workspace& workspace = context.workspace;
  const Layer& leader = *layers.front();
  const std::string_view name =
      has_tint(leader) ? tint_name(leader) : palette_name_in_view(workspace.scene(), leader);
  const bool has_regions = leader.as<Nebula>() != nullptr && workspace.scene().variety > 0;
  row_label("Palette");
  if (!begin_list("##palette", std::string(!name.empty() ? name
                                           : has_regions ? "This region's own"
                                                         : "Custom")))
    return;
  if (has_tint(*layers.back()) &&
      menu_item(has_tint(leader) ? std::string(kNaturalColors) : "Natural suns and worlds")) {
    for (Layer* layer : layers) clear_tint(*layer);
  }
  for (const ColorScheme& palette : named_palettes()) {
    if (menu_item(std::string(palette.name), "            ")) repaint(workspace.scene(), only_layer, palette);
    draw_swatches(palette);
  }
  if (menu_item("From a picture…")) {
    context.picker.ask({"Take the colours of a picture",
                        picture_extensions(),
                        {},
                        [&workspace, only_layer](const Path& path) {
                          workspace.notices.attempt(
                              [&] { repaint(workspace.scene(), only_layer, palette_of_file(path)); });
                        }});
  }
  ImGui::EndCombo();
}

void draw_rainbow(double hue) {
  constexpr int kSteps = 18;
  const glm::vec2 low = to_glm(ImGui::GetItemRectMin());
  const glm::vec2 high = to_glm(ImGui::GetItemRectMax());
  const auto x_of = [&](double turns) { return std::lerp(low.x, high.x, float(turns)); };
  const auto color_of = [](int step) { return packed(Oklch{0.68, 0.12, double(step) / kSteps}.color()); };
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  for (int step = 0; step < kSteps; ++step) {
    draw.AddRectFilledMultiColor({x_of(double(step) / kSteps), low.y + em(0.4F)},
                                 {x_of(double(step + 1) / kSteps), high.y - em(0.4F)}, color_of(step),
                                 color_of(step + 1), color_of(step + 1), color_of(step));
  }
  const float mark = x_of(glm::fract(hue));
  draw.AddRectFilled({mark - em(0.14F), low.y + em(0.15F)}, {mark + em(0.14F), high.y - em(0.15F)},
                     IM_COL32_WHITE, em(0.1F));
}

void draw_hue_row(Scene& scene, const std::vector<Layer*>& layers) {
  constexpr double kKeyStep = 1.0 / 36;
  // The layers at the start of the drag. Hues are rotated from these, because repeated rotations would build
  // up error.
  static std::vector<Layer> grabbed;
  row_label("Hue");
  ImGui::InvisibleButton("hue", {std::max(ImGui::CalcItemWidth(), 1.0F), ImGui::GetFrameHeight()});
  const Key key = control_tab_stop(ImGui::GetItemID());
  list_control({"slider"});
  const auto hue_of = [&](const Layer& layer) {
    return Oklch::of(leading_color(layer).value_or(leading_body_color(scene, layer))).hue;
  };
  if (ImGui::IsItemActivated() || key == Key::kLeft || key == Key::kRight) {
    if (layers.front()->as<Nebula>() != nullptr) state_colors_in_view(scene);
    grabbed.clear();
    for (const Layer* layer : layers) grabbed.push_back(*layer);
  }
  std::optional<double> turns;
  if (key == Key::kLeft || key == Key::kRight) turns = key == Key::kLeft ? -kKeyStep : kKeyStep;
  if (ImGui::IsItemActive() && grabbed.size() == layers.size())
    turns = std::clamp((ImGui::GetMousePos().x - ImGui::GetItemRectMin().x) / ImGui::GetItemRectSize().x,
                       0.0F, 0.999F) -
            hue_of(grabbed.front());
  for (size_t index = 0; turns && index < layers.size(); ++index)
    (has_tint(grabbed[index]) ? turn_hues_of_bodies : turn_hues)(*layers[index] = grabbed[index], *turns);
  const std::optional<ColorScheme> shown = colors_in_view(scene, *layers.front());
  draw_rainbow(shown ? Oklch::of(shown->main).hue : hue_of(*layers.front()));
  tooltip("Turns all the colours together.");
}

}  // namespace

void draw_color_rows(Context& context, std::optional<size_t> only_layer) {
  Scene& scene = context.workspace.scene();
  const std::vector<Layer*> layers = colored_layers(scene, only_layer);
  if (layers.empty()) return;
  draw_palette_row(context, only_layer, layers);
  draw_hue_row(scene, layers);
}

}  // namespace sky::ui
