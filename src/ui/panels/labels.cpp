#include "ui/panels/labels.hpp"

#include <imgui_internal.h>

#include "sights/catalogue.hpp"
#include "sights/names.hpp"
#include "ui/widgets/control_list.hpp"
#include "ui/widgets/theme.hpp"

namespace sky::ui {
namespace {

/// Writes names under points of the window, but never one over another.
class Labels {
 public:
  void add(const std::string& name, glm::vec2 under, double shown) {
    const glm::vec2 size = to_glm(ImGui::CalcTextSize(name.c_str()));
    const glm::vec2 corner = under + glm::vec2(-size.x / 2, em(0.3F));
    const ImRect box(to_imgui(corner), to_imgui(corner + size));
    if (shown == 0 ||
        std::any_of(taken_.begin(), taken_.end(), [&](const ImRect& other) { return other.Overlaps(box); }))
      return;
    taken_.push_back(box);
    list_on_sky({"text", name}, corner, corner + size);
    ImDrawList& draw = *ImGui::GetBackgroundDrawList();
    draw.AddText(to_imgui(corner + 1.0F), IM_COL32(0, 0, 0, int(220 * shown)), name.c_str());
    draw.AddText(to_imgui(corner), IM_COL32(215, 228, 245, int(230 * shown)), name.c_str());
  }

 private:
  std::vector<ImRect> taken_;
};

void label_sights(const Scene& scene, const Stage& stage, Labels& labels) {
  constexpr double kLeastLabelled = 0.005;  // A radius.
  std::vector<SeenSight> seen = sights_in(scene, Rect::of_picture(stage.size), kLeastLabelled);
  std::stable_sort(seen.begin(), seen.end(), [](const SeenSight& one, const SeenSight& other) {
    return one.sight.radius > other.sight.radius;
  });
  for (const auto& [layer, sight] : seen) {
    labels.add(name_of(sight.id), stage.to_window(sight.centre - glm::dvec2(0, 0.9 * sight.radius)),
               smooth(2 * sight.presence - 0.3) * smooth(sight.radius / kLeastLabelled - 1));
  }
}

/// The stars that were placed first lie well apart, so they are named first, and more as the view closes in.
void label_map(const Scene& scene, const Layer& layer, const PlacedMap& map, const Stage& stage,
               Labels& labels) {
  constexpr double kRoomALabel = 0.016;  // Square view heights.
  constexpr int kMostLabels = 300;
  const StarMap& settings = *layer.as<StarMap>();
  const Rect frame = map_rect(settings, map.recipe, scene.layer_view(layer));
  const glm::dvec2 size = frame.high - frame.low;
  const double labelled = size.x * size.y / kRoomALabel;
  const Rect seen = Rect::of_picture(stage.size);
  int count = 0;
  for (size_t number = 0;
       number < map.shown(settings.replay) && double(number) < labelled && count < kMostLabels; ++number) {
    const glm::dvec2 place = frame.low + map.places[number] * (size.y / map.recipe.height);
    if (!seen.contains(place)) continue;
    ++count;
    labels.add(map.names[number], stage.to_window(place), smooth(5 * (1 - double(number) / labelled)));
  }
}

}  // namespace

void draw_labels(const Scene& scene, MapStore& maps, const Stage& stage) {
  Labels labels;
  label_sights(scene, stage, labels);
  for (const Layer& layer : scene.layers) {
    const auto* settings = layer.as<StarMap>();
    if (settings == nullptr || !layer.visible) continue;
    if (const MapStore::Map map = maps.latest(settings->recipe, scene.layer_view(layer).salt))
      label_map(scene, layer, *map, stage, labels);
  }
}

}  // namespace sky::ui
