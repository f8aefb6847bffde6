#include "editor/single_sight.hpp"

#include "editor/layer_stack.hpp"
#include "sights/kinds/planet.hpp"
#include "sights/sight_kind.hpp"

namespace sky {
namespace {

/// Sets `field` to `size`, as seen at the zoom of `place`. If that is outside `range`, the zoom of `place` is
/// changed to make up the difference.
void set_size(double& field, double size, const Range& range, Placement& place) {
  const double doublings = size > range.max   ? std::ceil(std::log2(size / range.max))
                           : size < range.min ? std::floor(std::log2(size / range.min))
                                              : 0;
  field = std::clamp(size * std::exp2(-doublings), range.min, range.max);
  place.zoom = std::clamp(place.zoom - doublings, -kMaxZoom, kMaxZoom);
}

}  // namespace

void keep_sight(Layer& layer, const View& view, const Sight& sight) {
  // Up to this stated radius, a single sight dissolves at the same size as a scattered one does.
  constexpr double kMostRadius = 1.2;
  const SinglePlacing placing = kind_of(layer)->single_placing(sight);
  const Parameters parameters = parameters_of(layer);
  Scatter& scatter = *layer.scatter();
  if (auto* planets = std::get_if<Planets>(&layer.settings))
    planets->moons = moon_count(*planets, placing.id);
  scatter.id = std::to_string(placing.id);
  scatter.arrangement = Scatter::Arrangement::kSingle;
  const View shifted{view.x.plus(layer.shift_x, -1), view.y.plus(layer.shift_y, -1), view.zoom};
  scatter.place = placed_at(shifted, layer.parallax, placing.centre);
  set_size(scatter.radius, placing.radius, {parameters.find("radius").range.min, kMostRadius}, scatter.place);
  if (placing.tilt && scatter.tilt_straying() == 0) parameters.find("tilt").set(*placing.tilt);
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
