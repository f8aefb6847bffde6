#include "render/sights/planet_painter.hpp"

namespace sky {
namespace {

const char* describe_surface(const Planet& planet, SightValues& values) {
  if (planet.form == Worlds::Form::kGiant) {
    values.add("storms", planet.storms);
    values.add("great_storm", planet.great_storm);
    values.add("bands", planet.bands);
    values.add("contrast", planet.colors.contrast);
    return "planet/giant.frag";
  }
  values.add("relief", planet.relief);
  values.add("ice_caps", planet.ice_caps);
  if (planet.form == Worlds::Form::kOcean) {
    values.add("sea", planet.sea);
    values.add("clouds", planet.clouds);
    return "planet/ocean.frag";
  }
  values.add("craters", planet.craters);
  values.add("icy", planet.form == Worlds::Form::kIcy ? 1 : 0);
  return "planet/barren.frag";
}

}  // namespace

std::optional<FieldTraits> PlanetPainter::traits(const Layer& layer) const {
  return layer.as<Planets>() != nullptr ? std::optional(solid()) : std::nullopt;
}

SightPainter::Outline PlanetPainter::describe_planet(const Planet& planet, const Pose& pose,
                                                     glm::vec3 starlight, SightValues& values) {
  const glm::dvec2 lean(exact_cos(pose.tilt), exact_sin(pose.tilt));
  values.add("globe", planet.globe());
  values.add("pole", glm::vec3(0, lean));
  values.add("star", glm::vec3(in_frame_of(pose.axis, pose.star), pose.star.z));
  values.add("starlight", starlight);
  values.add("air", planet.air);
  values.add("air_color", to_linear(planet.colors.air));
  values.add("ring_inner", planet.ring_inner);
  values.add("ring_outer", planet.ring_outer);
  values.add("ring_depth", planet.ring_depth);
  values.add("light_color", to_linear(planet.colors.light));
  values.add("dark_color", to_linear(planet.colors.dark));
  values.add("accent_color", to_linear(planet.colors.accent));
  const double height = std::max(Planet::kTopOfAir * planet.globe(), std::abs(lean.y));
  return {describe_surface(planet, values), pose.axis, {1, height}};
}

SightPainter::Outline PlanetPainter::describe(const Layer& layer, const Sight& sight,
                                              SightValues& values) const {
  const Planets& settings = *layer.as<Planets>();
  return describe_planet(Planet(settings.worlds, sight.id, settings.scatter.straying()),
                         pose_of(settings, sight.id),
                         to_linear(settings.star_color) * float(settings.brightness), values);
}

}  // namespace sky
