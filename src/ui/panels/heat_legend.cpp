#include "ui/panels/heat_legend.hpp"

#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

/// The colour ramp of heat_map.frag. The shader squares these colours to get linear light, and the sRGB curve
/// nearly undoes that, so they are used here as they are. `share` is the square root of the density, which
/// spreads the colours evenly.
ImU32 heat_color(float share) {
  constexpr glm::vec3 kUsedUp(0.05F, 0.06F, 0.2F);
  constexpr glm::vec3 kBetween(0.62F, 0.16F, 0.36F);
  constexpr glm::vec3 kWhole(0.9F, 0.66F, 0.22F);
  const glm::vec3 color =
      glm::mix(glm::mix(kUsedUp, kBetween, std::min(2 * share, 1.0F)), kWhole, share * share);
  return ImGui::ColorConvertFloat4ToU32({color.r, color.g, color.b, 1});
}

bool shows_heat(const Layer& layer) {
  const auto* map = layer.as<StarMap>();
  return map != nullptr && layer.visible && map->heat_map * layer.opacity > 0;
}

}  // namespace

float draw_heat_legend(const Scene& scene, float free_width) {
  constexpr float kBands = 32;
  if (std::none_of(scene.layers.begin(), scene.layers.end(), shows_heat)) return 0;
  begin_panel("legend", {em(0.6F), ImGui::GetIO().DisplaySize.y - em(2.8F)}, {0, 1},
              {std::clamp(free_width - em(1.2F), em(9), em(14)), 0},
              kNoScrolling | ImGuiWindowFlags_NoInputs);
  text("Density that remains");
  const glm::vec2 corner = to_glm(ImGui::GetCursorScreenPos());
  const glm::vec2 size(ImGui::GetContentRegionAvail().x, std::round(em(0.6F)));
  for (int band = 0; band < int(kBands); ++band) {
    const float from = float(band) / kBands;
    const float to = float(band + 1) / kBands;
    ImGui::GetWindowDrawList()->AddRectFilledMultiColor(
        {corner.x + from * size.x, corner.y}, {corner.x + to * size.x, corner.y + size.y}, heat_color(from),
        heat_color(to), heat_color(to), heat_color(from));
  }
  ImGui::Dummy(to_imgui(size));
  list_control({"text", "Colour scale"});
  ImGui::TextDisabled("used up");
  ImGui::SameLine(0, size.x - ImGui::GetItemRectSize().x - ImGui::CalcTextSize("whole").x);
  ImGui::TextDisabled("whole");
  const float height = ImGui::GetWindowHeight();
  ImGui::End();
  return height;
}

}  // namespace sky::ui
