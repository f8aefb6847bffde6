#include "ui/panels/sight_labels.hpp"

#include <imgui_internal.h>

#include "sights/names.hpp"
#include "ui/widgets/theme.hpp"

namespace sky::ui {

void draw_sight_labels(const Scene& scene, const Stage& stage) {
  constexpr double kLeastLabelled = 0.005;  // A radius.
  std::vector<SeenSight> seen = sights_in(scene, Region::of_picture(stage.size), kLeastLabelled);
  std::stable_sort(seen.begin(), seen.end(), [](const SeenSight& one, const SeenSight& other) {
    return one.sight.radius > other.sight.radius;
  });
  ImDrawList& draw = *ImGui::GetBackgroundDrawList();
  std::vector<ImRect> taken;
  for (const auto& [layer, sight] : seen) {
    const double shown = smooth(2 * sight.presence - 0.3) * smooth(sight.radius / kLeastLabelled - 1);
    const std::string name = name_of(sight.id);
    const glm::vec2 size = to_glm(ImGui::CalcTextSize(name.c_str()));
    const glm::vec2 corner = glm::vec2(stage.to_window(sight.centre - glm::dvec2(0, 0.9 * sight.radius))) +
                             glm::vec2(-size.x / 2, em(0.3F));
    const ImRect box(to_imgui(corner), to_imgui(corner + size));
    if (shown == 0 ||
        std::any_of(taken.begin(), taken.end(), [&](const ImRect& other) { return other.Overlaps(box); }))
      continue;
    taken.push_back(box);
    draw.AddText(to_imgui(corner + 1.0F), IM_COL32(0, 0, 0, int(220 * shown)), name.c_str());
    draw.AddText(to_imgui(corner), IM_COL32(215, 228, 245, int(230 * shown)), name.c_str());
  }
}

}  // namespace sky::ui
