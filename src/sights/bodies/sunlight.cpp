#include "sights/bodies/sunlight.hpp"

#include <glm/geometric.hpp>

#include "scene/star_color.hpp"

namespace sky {
namespace {

std::optional<glm::vec3> color_of_sun(const Layer& layer) {
  if (!layer.visible || !layer.placed()) return std::nullopt;
  if (const auto* sun = layer.as<Sun>()) return to_linear(sun->halo_color);
  if (const auto* systems = layer.as<Systems>()) return black_body(systems->look.temperature);
  return std::nullopt;
}

}  // namespace

Sunlight sunlight_on(const Scene& scene, const Layer& layer) {
  const auto* planets = layer.as<Planets>();
  if (planets == nullptr || !planets->lit_by_sun || !layer.placed()) return {};
  const View there = view_at_placement(layer);
  const auto on_screen = [&](const Layer& one) {
    const Placement& place = *one.parts().place;
    return View{there.x.plus(one.shift_x, -1), there.y.plus(one.shift_y, -1), there.zoom}.locate(
        place.x, place.y, one.parallax);
  };
  Sunlight nearest;
  double least_distance = 1e30;
  for (const Layer& other : scene.layers) {
    const std::optional<glm::vec3> color = color_of_sun(other);
    if (!color) continue;
    const glm::dvec2 gap = on_screen(other) - on_screen(layer);
    const double distance = glm::length(gap);
    if (distance == 0 || distance >= least_distance) continue;
    least_distance = distance;
    nearest = {gap / distance,
               glm::mix(*color / std::max({color->r, color->g, color->b, 1e-6F}), glm::vec3(1), kAdaptation)};
  }
  return nearest;
}

}  // namespace sky
