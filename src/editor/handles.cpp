#include "editor/handles.hpp"

#include <glm/geometric.hpp>
#include <numbers>

#include "editor/layer_stack.hpp"

namespace sky {

std::vector<Handle> handles_in(const Scene& scene, size_t selected) {
  std::vector<Handle> handles;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    Layer layer = scene.layers[index];
    if (!layer.visible || (index != selected && layer.as<Sun>() == nullptr)) continue;
    if (const Placement* place = layer.placement())
      handles.push_back({index, Handle::Kind::kLayer,
                         scene.vantage(layer).view.locate(place->x, place->y, layer.parallax)});
    if (index != selected || !layer.mask.used()) continue;
    const MaskInView mask(layer.mask, scene.view, layer.parallax);
    handles.push_back({index, Handle::Kind::kMaskCentre, mask.centre});
    handles.push_back({index, Handle::Kind::kMaskEdge, mask.centre + mask.radius * mask.axis});
  }
  std::erase_if(handles, [](const Handle& handle) { return !Region().grown(100).contains(handle.point); });
  return handles;
}

void drag_handle(Scene& scene, const Handle& handle, glm::dvec2 from, glm::dvec2 to) {
  if (handle.layer >= scene.layers.size()) return;
  Layer& layer = scene.layers[handle.layer];
  Mask& mask = layer.mask;
  if (handle.kind == Handle::Kind::kLayer) return slide_layer(layer, scene.view, to - from);
  if (handle.kind == Handle::Kind::kMaskCentre) {
    mask.x = mask.x.moved(to.x - from.x, scene.view.zoom);
    mask.y = mask.y.moved(to.y - from.y, scene.view.zoom);
    return;
  }
  const glm::dvec2 arm = to - MaskInView(mask, scene.view, layer.parallax).centre;
  const Range range = parameters_of(mask).find("mask_radius").range;
  mask.radius = std::clamp(std::round(glm::length(arm) * 1000) / 1000, range.min, range.max);
  mask.zoom = scene.view.zoom;
  mask.angle = std::round(std::atan2(arm.y, arm.x) * 180 / std::numbers::pi) + 0.0;
}

}  // namespace sky
