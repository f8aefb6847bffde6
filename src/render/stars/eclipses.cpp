#include "render/stars/eclipses.hpp"

#include "sights/sight_kind.hpp"

namespace sky {
namespace {

// Both are in view heights. A star's glare fades over the distance kSettingDepth as the star goes behind a
// body. A body with a radius under kLeastBody hides no glare, or stars would blink as it passed.
constexpr double kSettingDepth = 0.006;
constexpr double kLeastBody = 0.02;

}  // namespace

Eclipses::Eclipses(const Frame& frame, const Layer& layer, const Rect& rect) : ray_map_(frame.ray_map) {
  // Bodies smaller than a pixel are left out too. In a tiny picture `rect` spans many views, and would hold a
  // great many of them.
  const double least = std::max(kLeastBody, frame.grid.step);
  // Where every star is a sun, the layer's own planets pass in front of its stars.
  const size_t first = frame.place_of(layer) + (layer.parts().in_universe ? 0 : 1);
  for (const Layer& front : std::span(frame.scene.layers).subspan(first)) {
    if (!front.visible || front.blend != Blend::kNormal || !has_bodies(front)) continue;
    for (const Sight& sight : frame.sights(front, {rect.grown(kSettingDepth), least})) {
      const double radius = frame.kind(front).body_share(sight) * sight.radius;
      bodies_.push_back({sight, radius, front.opacity * sight.presence * smooth(radius / least - 1)});
    }
  }
}

double Eclipses::distance(const Star& star, const Sight& sight) const {
  const glm::dvec2 place(star.x, star.y);
  if (ray_map_ == nullptr) return glm::distance(place, sight.centre);
  return glm::length(sight.tangent->place(TangentFrame::at(place / ray_map_->radius()).ahead)) *
         ray_map_->radius();
}

float Eclipses::shown(const Star& star) const {
  double share = 1;
  for (const Body& body : bodies_)
    if (body.sight.id != star.id)
      share *= 1 - body.opacity * smooth(0.5 + (body.radius - distance(star, body.sight)) / kSettingDepth);
  return float(share);
}

}  // namespace sky
