#include "editor/layers/handles.hpp"

#include <glm/geometric.hpp>
#include <numbers>

#include "compose/placing.hpp"
#include "editor/layers/layer_stack.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "world/angles.hpp"

namespace sky {
namespace {

glm::dvec2 centre_of(const Scene& scene, const Layer& layer, const Placement& place) {
  return view_of(scene, layer).view.locate(place.x, place.y, layer.parallax);
}

/// How far from its centre a placed layer seems to end, in view heights. For a planet that is its globe, and
/// for a sun with no planets the sun itself.
double apparent_radius(const Scene& scene, const Layer& layer, const Placement& place, glm::dvec2 centre) {
  const double magnification = place.magnification(scene.view);
  if (const auto* sun = layer.as<Sun>()) return sun->core_radius * kReferenceAspect * magnification;
  if (const auto* map = layer.as<StarMap>()) return map->span / 2 * magnification;
  const auto* systems = layer.as<Systems>();
  if (layer.as<Planets>() != nullptr || (systems != nullptr && systems->lone_sun())) {
    const std::vector<Sight> bodies = sights_of(view_of(scene, layer), {{centre, centre}});
    if (bodies.empty()) return 0;
    const bool glows = systems != nullptr || layer.worlds()->world_class == Worlds::Class::kComet;
    return glows ? bodies.front().radius : body_radius(layer, bodies.front());
  }
  return layer.scatter() != nullptr ? layer.scatter()->radius * magnification : 0;
}

/// The position of the size handle: on the layer's edge, on a side that is in view, and clear of the centre
/// handle and of the `other` handle on that edge.
glm::dvec2 edge_handle_point(glm::dvec2 centre, double radius, const std::optional<Handle>& other) {
  constexpr double kCosineOfLeastAngle = 0.966;  // 15 degrees.
  glm::dvec2 direction(centre.x < -0.2 ? 0.8 : -0.8, centre.y < -0.1 ? 0.6 : -0.6);
  if (other && glm::dot(direction, glm::normalize(other->point - centre)) > kCosineOfLeastAngle)
    direction = {glm::sign(direction.x), 0};
  return centre + direction * std::clamp(radius, 0.07, 0.5);
}

/// The handle that turns a picture, above its top, or the one from which a planet is lit.
std::optional<Handle> direction_handle(const Scene& scene, size_t index, glm::dvec2 centre, double radius) {
  const Layer& layer = scene.layers[index];
  const double arm = std::clamp(radius, 0.07, 0.4) + 0.06;
  if (const auto* picture = layer.as<Pictures>())
    return Handle{index, Handle::Kind::kTurn, centre + arm * unit_vector(picture->angle / 360 + 0.25)};
  const auto* planet = layer.as<Planets>();
  if (planet == nullptr) return std::nullopt;
  const glm::dvec2 bearing = view_of(scene, layer).sunlight.bearing;
  return Handle{index, Handle::Kind::kLight,
                centre + arm * (bearing != glm::dvec2(0) ? bearing : unit_vector(planet->light_angle / 360))};
}

void aim(Layer& layer, glm::dvec2 direction) {
  if (auto* picture = std::get_if<Pictures>(&layer.settings))
    picture->angle = whole_degrees_of({direction.y, -direction.x});
  if (auto* planet = std::get_if<Planets>(&layer.settings)) {
    planet->light_angle = whole_degrees_of(direction);
    planet->lit_by_sun = false;
  }
}

}  // namespace

std::vector<Handle> handles_in(const Scene& scene, size_t selected) {
  if (scene.camera.used()) return {};
  std::vector<Handle> handles;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    Layer layer = scene.layers[index];
    if (!layer.visible || (index != selected && layer.as<Sun>() == nullptr)) continue;
    if (const Placement* place = layer.placement()) {
      const glm::dvec2 centre = centre_of(scene, layer, *place);
      if (index == selected && Rect().grown(100).contains(centre)) {
        const double radius = apparent_radius(scene, layer, *place, centre);
        const std::optional<Handle> direction = direction_handle(scene, index, centre, radius);
        handles.push_back({index, Handle::Kind::kLayerEdge, edge_handle_point(centre, radius, direction)});
        if (direction) handles.push_back(*direction);
      }
      handles.push_back({index, Handle::Kind::kLayer, centre});
    }
    if (index != selected || !layer.mask.used()) continue;
    const MaskInView mask(layer.mask, scene.view, layer.parallax);
    handles.push_back({index, Handle::Kind::kMaskCentre, mask.centre});
    handles.push_back({index, Handle::Kind::kMaskEdge, mask.centre + mask.radius * mask.axis});
  }
  std::erase_if(handles, [](const Handle& handle) { return !Rect().grown(100).contains(handle.point); });
  return handles;
}

void drag_handle(Scene& scene, const Handle& handle, glm::dvec2 from, glm::dvec2 to) {
  if (handle.layer >= scene.layers.size()) return;
  Layer& layer = scene.layers[handle.layer];
  Mask& mask = layer.mask;
  if (handle.kind == Handle::Kind::kLayer) return slide_layer(layer, scene.view, to - from);
  if (handle.kind == Handle::Kind::kTurn || handle.kind == Handle::Kind::kLight) {
    if (layer.placed()) aim(layer, to - centre_of(scene, layer, *layer.placement()));
    return;
  }
  if (handle.kind == Handle::Kind::kLayerEdge) {
    constexpr double kLeastDragRadius =
        0.004;  // A drag across the centre must not shrink the layer to nothing.
    if (layer.placement() == nullptr) return;
    const glm::dvec2 centre = centre_of(scene, layer, *layer.placement());
    const auto arm = [&](glm::dvec2 point) {
      return std::max(glm::distance(point, centre), kLeastDragRadius);
    };
    return scale_layer(layer, arm(to) / arm(from));
  }
  if (handle.kind == Handle::Kind::kMaskCentre) {
    mask.x = mask.x.moved(to.x - from.x, scene.view.zoom);
    mask.y = mask.y.moved(to.y - from.y, scene.view.zoom);
    return;
  }
  const glm::dvec2 arm = to - MaskInView(mask, scene.view, layer.parallax).centre;
  const Range range = parameters_of(mask).find("mask_radius").range;
  mask.radius = std::clamp(std::round(glm::length(arm) * 1000) / 1000, range.min, range.max);
  mask.zoom = scene.view.zoom;
  mask.angle = whole_degrees_of(arm);
}

}  // namespace sky
