#include "sights/bodies/system.hpp"
#include "sights/bodies/figures.hpp"
#include "sights/bodies/sunlight.hpp"

#include <algorithm>

namespace sky {
namespace {

constexpr double kFirstPeriodOfPlanets = 260;  // Seconds.

bool is_wide(const Systems& settings) { return settings.layout == Systems::Layout::kWide; }

}  // namespace

System::Proportions::Proportions(const Systems& settings)
    : sun(is_wide(settings) ? 0.075 : 0.15),
      least_planet(is_wide(settings) ? 0.016 : 0.035),
      most_planet(is_wide(settings) ? 0.052 : 0.07) {}

System::System(const Systems& settings, uint64_t id, const SceneClock& clock)
    : settings_(settings), id_(id), clock_(clock.faster(settings.worlds.motion)) {
  Dice dice(id, settings.scatter.straying());
  const auto shade = uint64_t(dice.around(127.5, 127.5));
  star_id = settings.every_star ? id : (id & ~uint64_t{255}) | shade;
  activity_ = settings.activity * dice.times(0.6);
  const int count = int(dice.around(settings.planets + 0.5, 1.9));
  planets = settings.planets == 0 ? 0 : std::clamp(count, 1, Systems::kMostPlanets);
  plane.axis = dice.heading(settings.angle, 50);
  tilt = settings.scatter.tilt_between(settings.tilt, dice.uniform(30, 55));
  plane.facing = exact_cos(tilt / 360);
  start_ = dice.uniform();
  has_belt = dice.chance(settings.belts);
  comets = int(settings.comets + dice.uniform());
  rings_ = std::max(planets + (has_belt ? 1 : 0), 1);
  first_warmth_ = 0.12 * exact_exp2(dice.uniform(0, 2.2));
  last_warmth_ = (settings.worlds.varied() ? 6 : 9) * exact_exp2(dice.uniform(0, 2));
  // Our own belt lies at the frost line.
  while (belt_ring_ < planets && warmth_at(belt_ring_ + 1) < kFrostLine) ++belt_ring_;
}

double System::sun_radius() const {
  return Proportions(settings_).sun * SystemSun::size_of(SystemSun::class_of(settings_, star_id));
}

double System::orbit_radius(double rings) const {
  const double innermost = is_wide(settings_) ? 0.24 : 0.48;
  const double outermost = is_wide(settings_) ? 0.96 : 1 - Proportions(settings_).most_planet;
  return std::lerp(innermost, outermost, rings / rings_);
}

double System::warmth_at(double rings) const {
  return first_warmth_ * std::pow(last_warmth_ / first_warmth_, rings / rings_);
}

void System::set_in_orbit(Body& body, double distance, double turns, Dice& dice) const {
  body.orbit = plane.orbit({0, 0}, distance, Proportions(settings_).sun, kFirstPeriodOfPlanets);
  const glm::dvec3 outward =
      plane.on_screen(dice.heading(360 * (turns + clock_.turns(body.orbit.period)), 10));
  body.place = distance * outward;
  // More of each body is lit than would truly be, so that none is lost in the dark.
  const double toward_viewer = is_wide(settings_) ? 0.28 - 1.15 * outward.z : 0.3 - 0.7 * outward.z;
  body.pose.star = glm::normalize(glm::dvec3(-outward.x, -outward.y, toward_viewer));
}

double System::hill_radius(const Body& planet) const {
  constexpr double kEarthsInASun = 333'000, kEarthRadiiInAnAu = 23'481;
  const WorldTraits& traits = traits_of(planet.worlds.world_class);
  return distance_of(planet) * std::cbrt(traits.earth_masses / (3 * sun().mass * kEarthsInASun)) *
         kEarthRadiiInAnAu / traits.earth_radii;
}

Body System::planet(int index) const {
  const Proportions sizes(settings_);
  Body body{hash(id_, index), settings_.worlds, settings_.scatter.straying()};
  Dice dice(~body.id, 1);
  const double within_ring = dice.uniform(0.3, 0.7);
  set_in_orbit(body, orbit_radius(ring_of_planet(index) + (is_wide(settings_) ? 0.5 : within_ring)),
               start_ + kGoldenTurn * index, dice);
  body.radius = dice.uniform(sizes.least_planet, sizes.most_planet);
  body.pose.axis = plane.from_axis(dice.heading(0, 20));
  body.pose.tilt = dice.uniform(12, 32) / 360;
  body.warmth = warmth_at(ring_of_planet(index) + within_ring);
  // The zone of liquid water is narrow, so a planet that lies near it is moved into it.
  if (body.warmth > 0.8 && body.warmth < 2)
    body.warmth = std::lerp(kInnerEdgeOfWater, kOuterEdgeOfWater, (body.warmth - 0.8) / 1.2);
  if (body.worlds.world_class == WorldClass::kAny) {
    const bool locked = sun().luminosity < 0.05;
    // Neighbours get rolls that lie far apart, so that they are seldom of one class.
    body.worlds.world_class =
        body.worlds.varied()
            ? varied_planet_class_at(body.warmth, locked,
                                     glm::fract(unit(hash_text(id_, "classes")) + kGoldenTurn * index))
            : planet_class_at(body.warmth, locked, dice);
  }
  if (!is_wide(settings_) && settings_.moons == 0) return body;

  const Planet world = body.world();
  const bool giant =
      body.worlds.classic() ? world.form == Worlds::Form::kGiant : traits_of(world.world_class).giant();
  body.moons = std::min(int(dice.uniform(giant ? 0.35 : 0.05, giant ? 1 : 0.6) * (settings_.moons + 1)),
                        settings_.moons);
  if (settings_.moons > 0 && body.large_moon() > 0) body.moons = 1;
  // Moons are stable out to about half of the Hill radius.
  if (!body.worlds.classic() && Body::kOutermostMoon / world.globe() > hill_radius(body) / 2) body.moons = 0;
  if (is_wide(settings_)) {
    // A planet's moons stay well short of the next planet's orbit.
    const double largest =
        0.75 * (orbit_radius(1) - orbit_radius(0)) / (Body::kOutermostMoon + Body::kMostMoon);
    body.radius = std::clamp(largest * dice.uniform(giant ? 0.9 : 0.55, giant ? 1 : 0.75), sizes.least_planet,
                             sizes.most_planet);
    // Globes keep the order of their true sizes, and rings add to that.
    if (body.worlds.varied())
      body.radius = std::max(std::min(largest, sizes.most_planet) * 0.64 *
                                 std::pow(radius_km_of(body) / Figures::kEarthRadiusKm, 0.08) *
                                 (world.ringed() ? 1.2 : 1),
                             sizes.least_planet);
  }
  return body;
}

Body System::belt() const {
  Body body{hash(id_, kBelt), settings_.worlds};
  body.worlds.world_class = WorldClass::kRock;
  body.worlds.sized_for = Worlds::SizedFor::kCurrent;
  body.orbit =
      plane.orbit({0, 0}, orbit_radius(belt_ring_ + 0.5), Proportions(settings_).sun, kFirstPeriodOfPlanets);
  body.radius = glm::length(body.orbit.major) + std::min(0.42 * (orbit_radius(1) - orbit_radius(0)), 0.09);
  body.warmth = warmth_at(belt_ring_ + 0.5);
  return body;
}

Body System::rock(const Body& belt, int index) const {
  Body body{hash(~belt.id, index), belt.worlds};
  Dice dice(~body.id, 1);
  const double middle = glm::length(belt.orbit.major);
  const double first_roll = dice.uniform(-0.45, 0.45);
  const double across = first_roll + dice.uniform(-0.45, 0.45);
  set_in_orbit(body, middle + across * (belt.radius - middle), unit(body.id), dice);
  body.radius = Proportions::rock(index);
  body.pose.axis = dice.heading(0, 180);
  body.pose.tilt = dice.uniform(-0.12, 0.12);
  body.warmth = belt.warmth;
  return body;
}

Body System::comet(int index) const {
  Body body{hash(id_, kFirstComet + index), settings_.worlds};
  body.worlds.world_class = WorldClass::kComet;
  body.worlds.sized_for = Worlds::SizedFor::kCurrent;
  body.worlds.colors = Worlds::Colors::kNatural;
  Dice dice(~body.id, 1);
  // It keeps to the edge between two rings, and each comet to an edge of its own.
  const double edge = std::min(index, rings_);
  set_in_orbit(body, orbit_radius(edge), start_ + 0.55 + 0.3 * index, dice);
  body.radius = Proportions::kComet;
  body.warmth = warmth_at(edge);
  return body;
}

Body System::body(const Lineage& lineage) const {
  if (lineage.planet >= kFirstComet) return comet(lineage.planet - kFirstComet);
  if (lineage.planet == kBelt) return lineage.moon < 0 ? belt() : rock(belt(), lineage.moon);
  return lineage.moon < 0 ? planet(lineage.planet) : moon(planet(lineage.planet), lineage.moon);
}

Lighting System::lighting(const Lineage& lineage) const {
  const SystemSun own = sun();
  const bool of_planet = lineage.planet < kBelt;
  const Body lit = of_planet ? planet(lineage.planet) : body(lineage);
  Lighting lighting = of_planet ? lighting_among_moons(lit, lineage.moon, plane, clock_) : Lighting();
  lighting.starlight =
      glm::mix(sun_color(settings_, own, own.kelvin), glm::vec3(float(settings_.brightness)), kAdaptation);
  if (own.companion_kelvin == 0) return lighting;
  // The pair looks wider from a planet than it is drawn, or the two lights could not be told apart.
  constexpr double kWidening = 1.6;
  lighting.second_star =
      glm::normalize(lit.pose.star +
                     kWidening * sun_radius() * own.companion_offset(plane, clock_) / glm::length(lit.place));
  const glm::vec3 color =
      sun_color(settings_, own, own.companion_kelvin) / std::max(float(settings_.brightness), 1e-6F);
  lighting.starlight *= 0.8F;
  lighting.second_starlight = glm::mix(color, glm::vec3(1), 0.2F) * float(0.6 * own.companion_share);
  return lighting;
}

}  // namespace sky
