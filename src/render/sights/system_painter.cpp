#include "render/sights/system_painter.hpp"

#include <glm/exponential.hpp>
#include "sights/kinds/system.hpp"
#include "stars/star_color.hpp"

namespace sky {
namespace {

/// A sun smaller than this dazzles. The eye adapts to a larger one, and then sees its face.
constexpr double kDazzlingRadius = 0.04;

glm::vec3 sun_color(const Systems& settings, const System& system) {
  const glm::vec3 color = star_color(settings.look, system.star_id);
  return color / std::max({color.r, color.g, color.b}) * float(settings.brightness);
}

/// The hue of a sun's dimmer gas. A photograph's is never grey, so even a white sun leans one way.
glm::vec3 deep_color(const Systems& settings, const System& system) {
  constexpr double kWhitest = 6700;
  const double kelvin = settings.look.temperature_of(system.star_id);
  const glm::vec3 color = kelvin < kWhitest
                              ? black_body(0.28 * kelvin + 650)
                              : glm::vec3(0.3F, 0.56F, 1) * black_body(std::sqrt(kelvin * 6500));
  const glm::vec3 deep = glm::pow(color, glm::vec3(float(std::min(settings.look.saturation / 1.7, 1.2))));
  return deep / std::max({deep.r, deep.g, deep.b});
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
        glm::mix(sun_color(settings, system), glm::vec3(float(settings.brightness)), kAdaptation);
    return describe_planet(Planet(settings.worlds, sight.id, settings.scatter.straying()),
                           system.orbit(sight.orbit).pose, light, values);
  }
  const System system(settings, sight.id);
  values.add("disc", System::kDisc);
  values.add("glare", System::kGlare);
  values.add("shown", System::disc_share(sight));
  values.add("dazzle", 1 / (1 + sight.radius / kDazzlingRadius));
  values.add("activity", system.activity);
  values.add("corona", settings.corona);
  values.add("color", sun_color(settings, system));
  values.add("deep_color", deep_color(settings, system) * float(settings.brightness));
  return {"sun/sun.frag", {1, 0}, glm::dvec2(System::disc_share(sight) > 0 ? System::kGlare : 0)};
}

glm::vec3 SystemPainter::radiance(const Layer& layer, const Sight& sight) const {
  const Systems& settings = *layer.as<Systems>();
  if (sight.parent != 0) return glm::vec3(0);
  return sun_color(settings, System(settings, sight.id)) * float(3 * settings.radiance);
}

}  // namespace sky
