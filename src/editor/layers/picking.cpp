#include "editor/layers/picking.hpp"

#include <glm/geometric.hpp>

#include "catalogue/catalogue.hpp"
#include "sights/resolved_scene.hpp"

namespace sky {
namespace {

bool is_on_sun(const Scene& scene, const Layer& layer, glm::dvec2 point) {
  const auto* sun = layer.as<Sun>();
  if (sun == nullptr) return false;
  const double radius = (sun->core_radius + 1 / sun->halo_falloff) * kReferenceAspect;
  const glm::dvec2 centre = view_of(scene, layer).view.locate(sun->place.x, sun->place.y, layer.parallax);
  return glm::distance(point, centre) < radius * sun->place.magnification(scene.view);
}

bool is_on_map(const Scene& scene, const Layer& layer, glm::dvec2 point) {
  const auto* map = layer.as<StarMap>();
  if (map == nullptr) return false;
  const glm::dvec2 half = glm::dvec2(map->recipe.width / map->recipe.height, 1) * map->span / 2.0 *
                          map->place.magnification(scene.view);
  const glm::dvec2 centre = view_of(scene, layer).view.locate(map->place.x, map->place.y, layer.parallax);
  return Rect{centre - half, centre + half}.contains(point);
}

bool is_everywhere(const Layer& layer) { return !layer.placed() && layer.scatter() == nullptr; }

}  // namespace

size_t layer_under(const Scene& scene, glm::dvec2 point, size_t selected) {
  constexpr double kSpeck = 0.012;  // Nobody aims at a sight with a smaller radius.
  const auto frontmost = [&](const auto& wanted) -> std::optional<size_t> {
    for (size_t index = scene.layers.size(); index-- > 0;) {
      if (scene.layers[index].visible && wanted(scene.layers[index])) return index;
    }
    return std::nullopt;
  };
  const std::optional<Landmark> sight = pick_sight(scene, point);
  const auto sun = frontmost([&](const Layer& layer) { return is_on_sun(scene, layer, point); });
  if (sight && sight->radius_in(scene) > kSpeck) return std::max(sight->layer, sun.value_or(0));
  if (sun) return *sun;
  if (selected < scene.layers.size() && scene.layers[selected].visible &&
      is_everywhere(scene.layers[selected]))
    return selected;
  if (const auto map = frontmost([&](const Layer& layer) { return is_on_map(scene, layer, point); }))
    return *map;
  return frontmost([](const Layer& layer) { return is_everywhere(layer) && layer.diffuse(); })
      .value_or(selected);
}

}  // namespace sky
