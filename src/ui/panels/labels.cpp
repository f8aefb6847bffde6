#include "ui/panels/labels.hpp"

#include "catalogue/address.hpp"
#include "editor/words/annotations.hpp"
#include "editor/words/label_layout.hpp"
#include "sights/names.hpp"
#include "sights/resolved_scene.hpp"
#include "ui/widgets/control_list.hpp"
#include "ui/widgets/theme.hpp"
#include "visiting/in_view.hpp"

namespace sky::ui {
namespace {

glm::dvec2 size_of_name(const std::string& name) { return to_glm(ImGui::CalcTextSize(name.c_str())); }

void draw_label(const std::string& name, const std::optional<LabelLayout::Spot>& spot, double opacity) {
  if (!spot) return;
  const glm::vec2 low = spot->box.low;
  const glm::vec2 high = spot->box.high;
  ImDrawList& draw = *ImGui::GetBackgroundDrawList();
  if (spot->on_lane) {
    const glm::vec2 margin(em(0.15F), 0);
    draw.AddRectFilled(to_imgui(low - margin), to_imgui(high + margin),
                       IM_COL32(4, 6, 12, int(225 * opacity)), em(0.25F));
  }
  // An outline keeps the name legible on bright gas.
  for (const glm::vec2 side : {glm::vec2(1, 1), {-1, 0}, {1, 0}, {0, -1}, {0, 1}})
    draw.AddText(to_imgui(low + side), IM_COL32(0, 0, 0, int(130 * opacity * opacity)), name.c_str());
  draw.AddText(to_imgui(low), IM_COL32(215, 228, 245, int(230 * opacity)), name.c_str());
  list_on_sky({"text", name, spot->on_lane ? "backed" : ""}, low, high);
}

void draw_orbits(const Scene& scene, const Viewport& viewport) {
  for (const OrbitArc& arc : orbit_arcs(scene, viewport.outline().bounds())) {
    ImDrawList& draw = *ImGui::GetBackgroundDrawList();
    for (const glm::dvec2 point : arc.points) draw.PathLineTo(to_imgui(viewport.to_window(point)));
    draw.PathStroke(IM_COL32(170, 200, 240, int(60 * arc.opacity)), ImDrawFlags_None,
                    std::max(em(0.0625F), 1.0F));
    list_on_sky({"text", "Orbit"}, viewport.to_window(arc.points.front()),
                viewport.to_window(arc.points.front()));
  }
}

void label_sights(const Scene& scene, const Viewport& viewport, LabelLayout& layout) {
  for (const auto& [sight, opacity] : named_sights(scene, viewport.outline().bounds())) {
    const std::string name = name_of(sight.id);
    const glm::dvec2 bottom =
        viewport.to_window(sight.centre) + glm::dvec2(0, 0.9 * sight.radius * viewport.size.y);
    // The name of a sight that is only a star must clear its glare.
    const double gap = std::max<double>(em(0.3F), em(0.6F) - sight.radius * viewport.size.y);
    draw_label(name, layout.place_below(bottom, size_of_name(name), gap), opacity);
  }
}

void label_sky_of_camera(const Scene& scene, const Neighbourhood& around, const Viewport& viewport) {
  LabelLayout layout(to_glm(ImGui::GetIO().DisplaySize));
  for (const BodyInView& body :
       bodies_in_view(Eye::of(scene.camera, around), around, Rect::of_picture(viewport.size))) {
    if (body.radius > 1) continue;
    const std::string name = sight_at(scene, body.address).name;
    const glm::dvec2 bottom = viewport.to_window(body.centre - glm::dvec2(0, 0.9 * body.radius));
    draw_label(name, layout.place_below(bottom, size_of_name(name), em(0.6F)),
               smooth(2 * scene.handover - 1));
  }
}

/// A star map whose stars have been placed, and its rectangle in the view.
struct MapInView {
  const StarMap& settings;
  MapStore::Map map;
  Rect frame;

  double scale() const { return (frame.high.y - frame.low.y) / map->recipe.height; }
  glm::dvec2 star(size_t number) const { return frame.low + map->places[number] * scale(); }
};

void add_lanes(const MapInView& map, const Viewport& viewport, LabelLayout& layout) {
  constexpr double kShortestSeen = 0.008;  // In view heights. Shorter lanes are drawn too faint to matter.
  constexpr double kLongestSeen = 1e9;
  if (!map.settings.show_lanes) return;
  const size_t shown = map.map->shown(map.settings.replay);
  for (const Lane& lane : map.map->lanes.at(map.settings.lanes)) {
    const double length = lane.length * map.scale();
    if (lane.to < shown && length > kShortestSeen && length < kLongestSeen)
      layout.add_lane(viewport.to_window(map.star(lane.from)), viewport.to_window(map.star(lane.to)));
  }
}

/// The stars that were placed first lie well apart, so they are named first, and more as the view closes in.
void label_map(const MapInView& map, const Viewport& viewport, LabelLayout& layout) {
  constexpr double kAreaPerLabel = 0.016;  // Square view heights.
  constexpr int kMostLabels = 300;
  const glm::dvec2 size = map.frame.high - map.frame.low;
  const double labelled = size.x * size.y / kAreaPerLabel;
  const size_t shown = map.map->shown(map.settings.replay);
  const PictureOutline seen = viewport.outline();
  int count = 0;
  for (size_t number = 0; number < shown && double(number) < labelled && count < kMostLabels; ++number) {
    if (!seen.contains(map.star(number))) continue;
    ++count;
    const std::string& name = map.map->names[number];
    draw_label(name, layout.place_around(viewport.to_window(map.star(number)), size_of_name(name), em(0.35F)),
               smooth(5 * (1 - double(number) / labelled)));
  }
}

}  // namespace

void draw_labels(const Scene& scene, MapStore& maps, const Viewport& viewport) {
  if (const auto around = Neighbourhood::around(scene)) return label_sky_of_camera(scene, *around, viewport);
  std::vector<MapInView> placed;
  for (const Layer& layer : scene.layers) {
    const auto* settings = layer.as<StarMap>();
    if (settings == nullptr || !layer.visible) continue;
    if (const MapStore::Map map = maps.latest(settings->recipe, view_of(scene, layer).salt))
      placed.push_back({*settings, map, map_rect(*settings, map->recipe, view_of(scene, layer))});
  }
  LabelLayout layout(to_glm(ImGui::GetIO().DisplaySize));
  for (const MapInView& map : placed) add_lanes(map, viewport, layout);
  draw_orbits(scene, viewport);
  label_sights(scene, viewport, layout);
  for (const MapInView& map : placed) label_map(map, viewport, layout);
}

}  // namespace sky::ui
