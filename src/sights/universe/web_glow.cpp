#include "sights/universe/web_glow.hpp"

#include "sights/universe/universe.hpp"

namespace sky {
namespace {

/// A galaxy keeps the glow so many view heights away, from when it has this radius on screen.
constexpr double kClearOfWeb = 1.5, kLeastOutshiner = 0.04;

}  // namespace

WebGlow::WebGlow(const LayerView& layer_view, const Rect& rect)
    : settings_(layer_view.universe->galaxies.value()) {
  // A tile or a loop could not join it up.
  if (!settings_.cosmic_web || settings_.scatter.single() || settings_.scatter.abundance == 0 ||
      layer_view.repeats() || layer_view.cross_fades())
    return;
  field_ = layer_view.universe->field_in(layer_view);
  field_->find({rect.grown(kClearOfWeb), kLeastOutshiner, std::exp2(settings_.depth), false},
               large_galaxies_);
  for (const Sight& galaxy : large_galaxies_) {
    if (outshone_by(galaxy, farthest_corner(rect, galaxy.centre)) == 1) field_.reset();
  }
}

double WebGlow::outshone_by(const Sight& galaxy, glm::dvec2 point) const {
  const double radii = glm::distance(point, galaxy.centre) / galaxy.radius;
  const double doublings_left = depth_of_galaxy(settings_, radii) - std::log2(galaxy.radius);
  return smooth(1.4 - 1.4 * (radii - 1) * galaxy.radius / kClearOfWeb) *
         smooth(std::log2(galaxy.radius / kLeastOutshiner) / 2) * smooth((doublings_left - 4) / 2.5);
}

double WebGlow::openness_at(glm::dvec2 point) const {
  double open = empty() ? 0 : 1;
  for (const Sight& galaxy : large_galaxies_) open *= 1 - outshone_by(galaxy, point);
  return open;
}

glm::vec3 WebGlow::at(glm::dvec2 point) const {
  const double shown = settings_.grouping * openness_at(point);
  return shown > 0 ? float(shown) * field_->web().glow_at(point) : glm::vec3(0);
}

}  // namespace sky
