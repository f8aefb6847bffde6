#include "sights/bodies/planet.hpp"
#include "sights/classic/classic_bodies.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

constexpr double kCloudsLead = 1.12;  // They go round this many times as fast as the ground.

/// Turns about the z axis, by the angle whose cosine and sine are `by`.
glm::dmat3 about_z(glm::dvec2 by) { return {by.x, by.y, 0, -by.y, by.x, 0, 0, 0, 1}; }

/// A direction on screen as the planet's shader has it.
glm::vec3 in_pose(const Pose& pose, glm::dvec3 direction) {
  return {in_frame_of(pose.axis, direction), direction.z};
}

/// The values of worlds/common/world.glsl.
void paint_class(const Planet& planet, const Pose& pose, const Lighting& lighting, const SceneClock& clock,
                 ShaderValues& values) {
  constexpr double kWeatherSeconds = 150;
  values.add_color("air_color", to_linear(planet.colors.air));
  values.add_color("light_color", to_linear(planet.colors.light));
  values.add_color("dark_color", to_linear(planet.colors.dark));
  values.add_color("accent_color", to_linear(planet.colors.accent));
  values.add("spin", glm::vec2(unit_vector(clock.lively_turns(planet.day))));
  values.add("cloud_spin", glm::vec2(unit_vector(clock.lively_turns(planet.day / kCloudsLead))));
  values.add("cycle", clock.lively_turns(kWeatherSeconds));
  const std::array<std::array<const char*, 2>, 2> names{
      {{"first_occluder", "first_occluder_radius"}, {"second_occluder", "second_occluder_radius"}}};
  for (size_t index = 0; index < names.size(); ++index) {
    values.add(names[index][0], in_pose(pose, lighting.occluders[index].place / planet.globe()));
    values.add(names[index][1], lighting.occluders[index].radius / planet.globe());
  }
  values.add("second_star", in_pose(pose, lighting.second_star));
  values.add_color("second_starlight", lighting.second_starlight);
  values.add("planetshine", in_pose(pose, lighting.planetshine));
  values.add("dimming", lighting.dimming);
  if (traits_of(planet.world_class).giant()) values.add("close_detail", planet.close_detail);
  values.add("storms", planet.storms);
  values.add("great_storm", planet.great_storm);
  values.add("relief", planet.relief);
  values.add("craters", planet.craters);
  values.add("sea", planet.sea);
  const bool has_weather =
      planet.world_class >= WorldClass::kTemperate && planet.world_class <= WorldClass::kEyeball;
  values.add("clouds", planet.pictured && !has_weather ? 0 : planet.clouds);
  values.add("ice_caps", planet.ice_caps);
  const bool comet = planet.world_class == WorldClass::kComet;
  values.add("glow",
             comet ? (0.6 + planet.glow) / (1 + 0.35 * lighting.radius * lighting.radius) : planet.glow);
}

}  // namespace

glm::dmat3 ground_axes(glm::dvec2 axis, glm::dvec3 pole, double turns) {
  const glm::dvec2 spin = unit_vector(turns);
  return about_z(axis) * glm::dmat3({1, 0, 0}, pole, {0, -pole.z, pole.y}) *
         glm::dmat3(spin.x, 0, -spin.y, 0, 1, 0, spin.y, 0, spin.x);
}

// This follows worlds/common/world.glsl and lump.glsl.
glm::dmat3 ground_axes(const Planet& planet, const Pose& pose, const SceneClock& clock) {
  const glm::dvec3 pole(0, unit_vector(pose.tilt));
  if (planet.world_class == WorldClass::kClassic) return ground_axes(pose.axis, pole, 0);
  if (planet.world_class == WorldClass::kEyeball) {
    const glm::dvec3 star = glm::transpose(about_z(pose.axis)) * pose.star;
    const glm::dvec3 east = glm::normalize(glm::cross(pole + glm::dvec3(0.01, 0, 0), star));
    return about_z(pose.axis) * glm::dmat3(east, glm::cross(star, east), star);
  }
  const double turns = clock.lively_turns(planet.day);
  if (is_round(planet.world_class)) return ground_axes(pose.axis, pole, turns);
  const double nod = 0.07 * exact_sin(clock.lively_turns(planet.day / kCloudsLead));
  return about_z(pose.axis) * ground_axes(unit_vector(-nod), {0, pole.y, -pole.z}, turns);
}

SightShader paint_planet(const Planet& planet, const Pose& pose, const Lighting& lighting,
                         const SceneClock& clock, ShaderValues& values) {
  const glm::dvec2 lean = unit_vector(pose.tilt);
  values.add("globe", planet.globe());
  values.add("pole", glm::vec3(0, lean));
  values.add("star", in_pose(pose, pose.star));
  values.add("starlight", lighting.dimming * lighting.starlight);
  values.add("air", planet.air);
  values.add("scale_height", planet.scale_height());
  values.add("ring_inner", planet.ring_inner);
  values.add("ring_outer", planet.ring_outer);
  values.add("ring_depth", planet.ring_depth);
  const glm::dvec2 reach(1, std::max(Planet::kTopOfAir * planet.globe(), std::abs(lean.y)));
  if (planet.world_class != WorldClass::kClassic) {
    paint_class(planet, pose, lighting, clock, values);
    const glm::dvec2 whole(planet.world_class == WorldClass::kComet ? glsl::kCometTail : 1);
    // A world that keeps one side to its sun does not turn about its pole.
    const bool turns = is_round(planet.world_class) && planet.world_class != WorldClass::kEyeball;
    const SurfaceMotion motion{
        .globe = turns ? planet.globe() : 0, .pole = {0, lean}, .turns = clock.lively_turns(planet.day)};
    return {planet.pictured ? "worlds/pictured.frag" : traits_of(planet.world_class).shader, pose.axis,
            is_round(planet.world_class) ? reach : whole, motion};
  }
  return {paint_classic_planet(planet, values), pose.axis, reach};
}

}  // namespace sky
