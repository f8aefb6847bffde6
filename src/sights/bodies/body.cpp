#include "sights/bodies/body.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "sights/bodies/figures.hpp"
#include "sights/classic/classic_bodies.hpp"
#include "sights/names.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

/// Gives a moon of the varied census its size, which is true to that of its planet. One that is too small to
/// be round would then be a speck, and is drawn larger. `large` is as Body::large_moon gives it, or 0.
void size_to_scale(Body& moon, const Body& planet, double large, Dice& dice) {
  const Planet world = planet.world();
  const double globe = planet.radius * planet.growth() * world.globe(), planet_km = radius_km_of(planet);
  const double roll = dice.uniform();
  const bool is_giant = traits_of(world.world_class).giant();
  if (!is_round(moon.worlds.world_class)) {
    moon.radius = globe * (is_giant ? std::lerp(0.035, 0.05, roll) : std::lerp(0.07, 0.12, roll));
    return;
  }
  const double width = large > 0  ? large
                       : is_giant ? std::min(std::lerp(2600.0, 4800.0, roll) / planet_km, 0.16)
                                  : std::lerp(0.1, 0.16, roll);
  moon.radius = Planet::kTopOfAir * globe * width;
  moon.radius_km = std::round(10 * width * planet_km) / 10;
}

/// In the varied census a planet's shadow is as wide as the planet, so that a moon is dark for as long as its
/// sun is hidden. The shader narrows every shadow, and is given a planet that is so many times too wide.
double widening_of_shadow(const Body& planet, double distance) {
  return planet.worlds.varied()
             ? std::min(1 + glsl::kUmbraTaper * distance, 1.0 / (1 - glsl::kMostUmbraTaper))
             : 1;
}

}  // namespace

glm::dvec2 OrbitalPlane::from_axis(glm::dvec2 direction) const {
  return direction.x * axis + direction.y * glm::dvec2(-axis.y, axis.x);
}

glm::dvec3 OrbitalPlane::on_screen(glm::dvec2 point) const {
  return {from_axis({point.x, point.y * facing}), -point.y * std::sqrt(1 - facing * facing)};
}

bool OrbitalPlane::ring_may_meet(double inner, double outer, const Rect& rect) const {
  // Distances in the plane are multiplied by `facing` here, so that a plane seen edge-on needs no division.
  const glm::dvec2 middle = (rect.low + rect.high) / 2.0;
  const double distance = std::hypot(facing * glm::dot(middle, axis), glm::dot(middle, from_axis({0, 1})));
  const double reach = glm::distance(middle, rect.high);
  return distance + reach >= facing * inner && distance - reach <= facing * outer;
}

Orbit OrbitalPlane::orbit(glm::dvec2 centre, double distance, double parent_radius,
                          double first_period) const {
  const double radii = distance / parent_radius;
  return {centre, distance * axis, from_axis({0, distance * facing}), radii,
          first_period * radii * std::sqrt(radii)};
}

double Body::large_moon() const {
  constexpr double kChanceOfTwin = 0.025, kChanceOfLarge = 0.12;
  Random random(hash_text(id, "large moon"));
  const double roll = random.uniform();
  if (!worlds.varied() || roll >= kChanceOfLarge) return 0;
  const Planet own = world();
  if (traits_of(own.world_class).giant() || !is_round(own.world_class)) return 0;
  return roll < kChanceOfTwin && !own.ringed() ? random.uniform(0.6, 0.78) : random.uniform(0.28, 0.42);
}

Body Body::moon(int number, const OrbitalPlane& plane, const SceneClock& clock) const {
  constexpr double kFirstPeriod = 170;  // Seconds.
  Body body{hash(~id, number), worlds};
  Dice dice(~body.id, 1);
  const double grown = radius * growth();
  const Planet own = world();
  // A large moon is its planet's only one, and keeps farther off.
  const double large = moons == 1 ? large_moon() : 0;
  const double distance =
      grown * (std::lerp(kInnermostMoon, kOutermostMoon, (number + dice.uniform(0.4, 0.6)) / moons) +
               (own.ringed() ? 0 : std::min(2.6 * large, 1.4)));
  body.orbit = plane.orbit(place, distance, grown, kFirstPeriod);
  const double turns = unit(id) + kGoldenTurn * number + clock.turns(body.orbit.period);
  body.place = place + distance * plane.on_screen(dice.heading(360 * turns, 25));
  body.warmth = warmth;
  body.pose = {plane.from_axis(dice.heading(0, 20)), pose.tilt, pose.star};

  body.orbit.semi_major_axis /= own.globe();
  body.worlds.rings = Worlds::Rings::kNone;
  body.worlds.sized_for = Worlds::SizedFor::kCurrent;
  body.worlds.colors = Worlds::Colors::kNatural;
  if (worlds.classic()) {
    body.worlds.form = dice.chance(0.55) ? Worlds::Form::kRocky : Worlds::Form::kIcy;
    body.worlds.atmosphere *= 0.3;
  } else {
    body.worlds.world_class = moon_class_of(own.world_class, warmth, number, dice);
  }
  if (worlds.varied()) {
    body.worlds.world_class = varied_moon_class(body.worlds.world_class, warmth, large > 0);
    size_to_scale(body, *this, large, dice);
    return body;
  }
  // No moon rivals its planet's globe, which is small if it has rings, or reaches the next moon's orbit.
  const double size =
      is_round(body.worlds.world_class) ? dice.uniform(0.11, kMostMoon) : dice.uniform(0.06, 0.12);
  const double room = 0.4 * (kOutermostMoon - kInnermostMoon) / moons;
  body.radius = grown * std::min(size * std::max(own.globe(), 0.6), room);
  return body;
}

double umbra_behind(const Body& planet, double distance) {
  const double radius = widening_of_shadow(planet, distance);
  return radius - std::min(glsl::kUmbraTaper * distance, glsl::kMostUmbraTaper * radius);
}

Lighting lighting_among_moons(const Body& planet, int moon, const OrbitalPlane& plane,
                              const SceneClock& clock) {
  Lighting lighting;
  if (planet.worlds.classic()) return lighting;
  const double planet_radius = planet.radius * planet.growth();
  if (moon >= 0) {
    const Body own = planet.moon(moon, plane, clock);
    const glm::dvec3 gap = planet.place - own.place;
    const double globe = planet_radius * planet.world().globe();
    lighting.occluders[0] = {gap / own.radius,
                             widening_of_shadow(planet, glm::length(gap) / globe) * globe / own.radius};
    // The planet is full, and so brightest, for a moon that lies between it and the sun.
    const double fullness = 0.5 - 0.5 * glm::dot(glm::normalize(gap), planet.pose.star);
    lighting.planetshine =
        glm::normalize(gap) * 0.3 * fullness * fullness * globe * globe / glm::dot(gap, gap);
    return lighting;
  }
  // The two moons whose shadows pass nearest to the planet's middle.
  std::vector<std::pair<double, Occluder>> shadows;
  for (int number = 0; number < planet.moons; ++number) {
    const Body one = planet.moon(number, plane, clock);
    const glm::dvec3 place = (one.place - planet.place) / planet_radius;
    const double sunward = glm::dot(place, planet.pose.star);
    if (sunward > 0)
      shadows.push_back({glm::length(place - sunward * planet.pose.star),
                         {place, one.radius * one.world().globe() / planet_radius}});
  }
  std::sort(shadows.begin(), shadows.end(),
            [](const auto& one, const auto& other) { return one.first < other.first; });
  for (size_t index = 0; index < std::min(shadows.size(), lighting.occluders.size()); ++index)
    lighting.occluders[index] = shadows[index].second;
  return lighting;
}

Description describe_body(const Body& body, bool is_moon, uint64_t parent, int number) {
  const Planet world = body.world();
  Description description = world.describe(body.pose);
  if (is_moon && body.worlds.classic()) title_as_classic_moon(world, description);
  if (parent != 0 && number >= 0)
    description.facts.emplace_back("Orbit", fmt::format("number {} from {}", number + 1, name_of(parent)));
  if (is_moon)
    description.facts.emplace_back("Distance",
                                   fmt::format("{:.1f} of its planet's radii", body.orbit.semi_major_axis));
  if (body.moons > 0) description.facts.emplace_back("Moons", std::to_string(body.moons));
  return description;
}

float precedence_of(const Body& body, glm::dvec3 parent_place, double parent_radius) {
  // Classic planets keep the order of their sizes, as stored scenes have it.
  const bool overlaps =
      glm::length(glm::dvec2(body.place - parent_place)) < 1.1 * (parent_radius + body.radius);
  return overlaps && body.place.z > parent_place.z && !body.worlds.classic()
             ? float(1 + parent_radius / body.radius)
             : 1;
}

Family family_of_planets(const Worlds& settings) {
  return settings.world_class <= WorldClass::kAny ? Family::kPlanet : traits_of(settings.world_class).family;
}

}  // namespace sky
