#include "render/sights/system_painter.hpp"

#include "sights/kinds/system.hpp"
#include "stars/star_color.hpp"

namespace sky {
namespace {

/// With the layer's saturation, for the sun's gas at `share` of its temperature.
glm::vec3 sun_color(const Systems& settings, const System& system, double share) {
  StarLook look = settings.look;
  look.temperature *= share;
  const glm::vec3 color = star_color(look, system.star_id);
  return color / std::max({color.r, color.g, color.b}) * float(settings.brightness);
}

}  // namespace

std::optional<FieldTraits> SystemPainter::traits(const Layer& layer) const {
  return layer.as<Systems>() != nullptr ? std::optional(solid()) : std::nullopt;
}

SightPainter::Outline SystemPainter::describe(const Layer& layer, const Sight& sight,
                                              SightValues& values) const {
  const Systems& settings = *layer.as<Systems>();
  if (sight.parent != 0) {
    constexpr float kAdaptation = 0.75F;  // An eye near a sun takes most of its colour for white.
    const System system(settings, sight.parent);
    const glm::vec3 light =
        glm::mix(sun_color(settings, system, 1), glm::vec3(float(settings.brightness)), kAdaptation);
    return describe_planet(Planet(settings.worlds, sight.id, settings.scatter.straying()),
                           system.orbit(sight.orbit).pose, light, values);
  }
  const System system(settings, sight.id);
  values.add("disc", System::kDisc);
  values.add("glare", System::kGlare);
  values.add("shown", System::disc_share(sight));
  values.add("activity", system.activity);
  values.add("corona", settings.corona);
  values.add("color", sun_color(settings, system, 1));
  return {"sun/sun.frag", {1, 0}, glm::dvec2(System::disc_share(sight) > 0 ? System::kGlare : 0)};
}

glm::vec3 SystemPainter::radiance(const Layer& layer, const Sight& sight) const {
  const Systems& settings = *layer.as<Systems>();
  if (sight.parent != 0) return glm::vec3(0);
  return sun_color(settings, System(settings, sight.id), 1) * float(3 * settings.radiance);
}

}  // namespace sky
