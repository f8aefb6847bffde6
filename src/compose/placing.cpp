#include "compose/placing.hpp"

namespace sky {

Placement placed_at(const View& view, double parallax, glm::dvec2 point) {
  return {view.x.scaled(parallax, view.zoom).moved(point.x, view.zoom),
          view.y.scaled(parallax, view.zoom).moved(point.y, view.zoom), view.zoom};
}

void set_size(double& field, double size, const Range& range, Placement& place) {
  const double doublings = size > range.max   ? std::ceil(std::log2(size / range.max))
                           : size < range.min ? std::floor(std::log2(size / range.min))
                                              : 0;
  field = std::clamp(size * std::exp2(-doublings), range.min, range.max);
  place.zoom = std::clamp(place.zoom - doublings, -kMaxZoom, kMaxZoom);
}

void scale_layer(Layer& layer, double factor) {
  Placement* place = layer.placement();
  if (place == nullptr || !std::isfinite(factor) || factor <= 0) return;
  if (Scatter* scatter = layer.scatter()) {
    set_size(scatter->radius, scatter->radius * factor, parameters_of(layer).find("radius").range, *place);
  } else if (auto* map = std::get_if<StarMap>(&layer.settings)) {
    set_size(map->span, map->span * factor, parameters_of(layer).find("span").range, *place);
  } else {
    // A sun's disc and halo have separate parameters, and its zoom scales both.
    place->zoom = std::clamp(place->zoom - std::log2(factor), -kMaxZoom, kMaxZoom);
  }
}

}  // namespace sky
