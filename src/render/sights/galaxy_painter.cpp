#include "render/sights/galaxy_painter.hpp"

#include <glm/exponential.hpp>

#include "sights/kinds/galaxy.hpp"

namespace sky {

std::optional<FieldTraits> GalaxyPainter::traits(const Layer& layer) const {
  return layer.as<Galaxies>() != nullptr ? std::optional(glowing()) : std::nullopt;
}

SightPainter::Outline GalaxyPainter::describe(const Layer& layer, const Sight& sight,
                                              SightValues& values) const {
  const Galaxies& settings = *layer.as<Galaxies>();
  const Galaxy galaxy(settings, sight.id);
  const glm::vec3 tint =
      glm::exp2(float(galaxy.warmth) * glm::vec3(0.16F, 0, -0.26F)) * float(settings.brightness);
  values.add("hand", galaxy.hand);
  values.add("facing", galaxy.facing);
  values.add("arms", galaxy.arms);
  values.add("winding", galaxy.winding);
  values.add("start", galaxy.start);
  values.add("wander", galaxy.wander);
  values.add("bar", galaxy.bar);
  values.add("raggedness", galaxy.raggedness);
  values.add("irregular", galaxy.form == Galaxies::Form::kIrregular ? 1 : 0);
  values.add("bulge_radius", galaxy.bulge_radius);
  values.add("bulge_light", galaxy.bulge_light);
  values.add("bulge_squash", galaxy.squash(galaxy.bulge_roundness));
  values.add("disc_light", galaxy.disc_light);
  values.add("dust", galaxy.dust);
  values.add("old_color", to_linear(settings.core_color) * tint);
  values.add("young_color", to_linear(settings.arm_color) * tint * float(galaxy.young_light));
  values.add("knot_color", to_linear(settings.knot_color) * float(settings.brightness * galaxy.knots));
  const double height = std::min(
      std::max(galaxy.squash(0.3), 7 * galaxy.bulge_radius * galaxy.squash(galaxy.bulge_roundness)), 1.0);
  values.add("height", height);
  return {"galaxy/galaxy.frag", galaxy.axis, {1, height}};
}

glm::vec3 GalaxyPainter::radiance(const Layer& layer, const Sight& /*sight*/) const {
  const Galaxies& settings = *layer.as<Galaxies>();
  return to_linear(settings.core_color) * float(settings.radiance * settings.brightness);
}

}  // namespace sky
