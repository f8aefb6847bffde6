#include "sights/kinds/system.hpp"

#include "sights/dice.hpp"

namespace sky {
namespace {

constexpr double kGoldenTurn = 0.382;  ///< A step around the circle that keeps bodies apart.
constexpr double kLargestPoint =
    2.5;  ///< The radius of a sun's disc, in pixels at 1080p, below which it is a star.
// In the radii of their planet's sight.
constexpr double kLeastMoon = 0.09, kMostMoon = 0.2;
constexpr double kInnermostMoon = 1.25, kOutermostMoon = 2.4;

glm::dvec2 along_axis(glm::dvec2 point, glm::dvec2 axis) {
  return point.x * axis + point.y * glm::dvec2(-axis.y, axis.x);
}

bool is_wide(const Systems& settings) { return settings.layout == Systems::Layout::kWide; }

}  // namespace

System::Proportions::Proportions(const Systems& settings)
    : sun(is_wide(settings) ? 0.075 : 0.15),
      least_planet(is_wide(settings) ? 0.016 : 0.035),
      most_planet(is_wide(settings) ? 0.052 : 0.07),
      least_moon(0.5 * kLeastMoon * least_planet),
      most_moon(kMostMoon * most_planet) {}

System::System(const Systems& settings, uint64_t id) : settings_(settings), id_(id) {
  Dice dice(id, settings.scatter.straying());
  const auto shade = uint64_t(dice.around(127.5, 127.5));
  star_id = settings.every_star ? id : (id & ~uint64_t{255}) | shade;
  activity = settings.activity * dice.times(0.6);
  const int count = int(dice.around(settings.planets + 0.5, 1.9));
  planets = settings.planets == 0 ? 0 : std::clamp(count, 1, Systems::kMostPlanets);
  axis_ = dice.heading(settings.angle, 50);
  tilt = settings.scatter.tilt_between(settings.tilt, dice.uniform(30, 55));
  facing_ = exact_cos(tilt / 360);
  start_ = dice.uniform();
}

/// By Kepler's third law, from the period of an orbit that skims the parent's sight.
Orbit System::orbit_around(glm::dvec2 centre, double distance, double parent_radius,
                           double first_period) const {
  const double radii = distance / parent_radius;
  return {centre, distance * axis_, along_axis({0, distance * facing_}, axis_), radii,
          first_period * radii * std::sqrt(radii)};
}

System::Body System::planet(int index) const {
  constexpr double kFirstPeriod = 90;    // Seconds.
  constexpr double kLeanToViewer = 0.3;  // More of each is lit than would truly be, so that none is lost.
  const Proportions sizes(settings_);
  const double innermost = is_wide(settings_) ? 0.24 : 0.48;
  const double outermost = is_wide(settings_) ? 0.96 : 1 - sizes.most_planet;
  Body body{hash(id_, index)};
  Dice dice(~body.id, 1);
  const double within_zone = dice.uniform(0.3, 0.7);
  const double distance =
      std::lerp(innermost, outermost, (index + (is_wide(settings_) ? 0.5 : within_zone)) / planets);
  const glm::dvec2 bearing = dice.heading(360 * (start_ + kGoldenTurn * index), 10);
  const glm::dvec2 outward = along_axis({bearing.x, bearing.y * facing_}, axis_);
  body.place = distance * outward;
  body.radius = dice.uniform(sizes.least_planet, sizes.most_planet);
  const double behind = bearing.y * std::sqrt(1 - facing_ * facing_);
  body.pose.star = glm::normalize(
      glm::dvec3(-outward, is_wide(settings_) ? 1.05 * behind + 0.28 : 0.7 * behind + kLeanToViewer));
  body.pose.axis = along_axis(dice.heading(0, 20), axis_);
  body.pose.tilt = dice.uniform(12, 32) / 360;
  body.orbit = orbit_around({0, 0}, distance, sizes.sun, kFirstPeriod);
  if (!is_wide(settings_) && settings_.moons == 0) return body;

  const bool giant =
      Planet(settings_.worlds, body.id, settings_.scatter.straying()).form == Worlds::Form::kGiant;
  body.moons = std::min(int(dice.uniform(giant ? 0.35 : 0.05, giant ? 1 : 0.6) * (settings_.moons + 1)),
                        settings_.moons);
  if (is_wide(settings_)) {
    // A planet's moons stay well short of the next planet's orbit.
    const double largest = 0.7 * (outermost - innermost) / planets / (kOutermostMoon + kMostMoon);
    body.radius = std::clamp(largest * dice.uniform(giant ? 0.9 : 0.5, giant ? 1 : 0.7), sizes.least_planet,
                             sizes.most_planet);
  }
  return body;
}

System::Body System::moon(const Body& planet, int index) const {
  constexpr double kFirstPeriod = 70;  // Seconds.
  Body body{hash(~planet.id, index)};
  Dice dice(~body.id, 1);
  const double distance = planet.radius * std::lerp(kInnermostMoon, kOutermostMoon,
                                                    (index + dice.uniform(0.4, 0.6)) / planet.moons);
  const glm::dvec2 bearing = dice.heading(360 * (unit(planet.id) + kGoldenTurn * index), 25);
  body.place = planet.place + distance * along_axis({bearing.x, bearing.y * facing_}, axis_);
  // No moon rivals its planet's globe, which is small if it has rings, or reaches the next moon's orbit.
  const double globe = Planet(settings_.worlds, planet.id, settings_.scatter.straying()).globe();
  const double room = 0.4 * (kOutermostMoon - kInnermostMoon) / planet.moons;
  body.radius = planet.radius * std::min(dice.uniform(kLeastMoon, kMostMoon) * std::max(globe, 0.6), room);
  body.pose = {along_axis(dice.heading(0, 20), axis_), planet.pose.tilt, planet.pose.star};
  body.orbit = orbit_around(planet.place, distance, planet.radius, kFirstPeriod);
  return body;
}

System::Body System::body(const Lineage& lineage) const {
  return lineage.moon < 0 ? planet(lineage.planet) : moon(planet(lineage.planet), lineage.moon);
}

double System::least_disc_radius() { return kLargestPoint / kReferenceHeight / kDisc; }

double System::disc_share(const Sight& sun) {
  return smooth(std::log2(sun.radius * kDisc * kReferenceHeight / kLargestPoint) / 2);
}

Planet world_of(const Systems& settings, const Sight& sight) {
  if (sight.lineage.moon < 0) return {settings.worlds, sight.id, settings.scatter.straying()};
  Worlds moons = settings.worlds;
  moons.form = unit_bits(sight.id, 8, 8) < 0.55 ? Worlds::Form::kRocky : Worlds::Form::kIcy;
  moons.rings = Worlds::Rings::kNone;
  moons.atmosphere *= 0.3;
  return {moons, sight.id, 1};
}

}  // namespace sky
