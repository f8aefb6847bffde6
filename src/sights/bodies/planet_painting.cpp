#include "sights/bodies/planet.hpp"
#include "sights/classic/classic_bodies.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

/// A direction on screen as the planet's shader has it.
glm::vec3 in_pose(const Pose& pose, glm::dvec3 direction) {
  return {in_frame_of(pose.axis, direction), direction.z};
}

/// The values of worlds/common/world.glsl.
void paint_class(const Planet& planet, const Pose& pose, const Lighting& lighting, const SceneClock& clock,
                 ShaderValues& values) {
  constexpr double kCloudsLead = 1.12;  // They go round this many times as fast as the ground.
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

SightShader paint_planet(const Planet& planet, const Pose& pose, const Lighting& lighting,
                         const SceneClock& clock, ShaderValues& values) {
  const glm::dvec2 lean = unit_vector(pose.tilt);
  values.add("globe", planet.globe());
  values.add("pole", glm::vec3(0, lean));
  values.add("star", in_pose(pose, pose.star));
  values.add("starlight", lighting.dimming * lighting.starlight);
  values.add("air", planet.air);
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
