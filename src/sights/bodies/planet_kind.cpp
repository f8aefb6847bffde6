#include "sights/bodies/figures.hpp"
#include "sights/kinds/kinds.hpp"
#include "sights/solid_bodies.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

class PlanetKind final : public SightKind {
 public:
  explicit PlanetKind(const Planets& settings) : settings_(settings) {}

  void find(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights) const override {
    const double most = most_size_over_site(settings_.worlds);
    const double glare = settings_.worlds.world_class == WorldClass::kComet ? glsl::kCometTail : 1;
    const bool moons = settings_.moons > 0;
    ScatterRules rules = kPlanetRules;
    rules.solid = settings_.worlds.solid;
    // A planet that has grown far beyond the view may still have a moon in it.
    Search wanted{search.rect,
                  search.least_radius / most,
                  search.most_radius * most,
                  search.present_only,
                  most * (moons ? MoonBounds(settings_.worlds).reach : glare),
                  search.family,
                  search.level};
    if (moons) {
      wanted.most_radius = std::min(wanted.most_radius, search.present_only ? rules.gone() : 1e9) /
                           MoonBounds(settings_.worlds).least;
      if (search.present_only && !settings_.scatter.single())
        wanted.least_radius = std::max(wanted.least_radius, rules.appears);
      wanted.present_only = false;
    }
    std::vector<Sight> sites;
    scatter_sights(settings_.scatter, rules, layer_view, wanted, sites);
    const auto offer = [&](const Sight& sight, double reach) {
      if (search.reaches(sight.centre, sight.radius, reach) && (sight.presence > 0 || !search.present_only))
        sights.push_back(sight);
    };
    for (Sight& site : sites) {
      site.clock = SceneClock::of(layer_view);
      site.sunlight = layer_view.sunlight;
      const Body planet = planet_of(site);
      Sight sight = site;
      sight.radius *= planet.growth();
      sight.round = is_round(planet.worlds.world_class);
      offer(sight, glare);
      for (int number = 0; number < planet.moons; ++number) offer(moon_sight(site, planet, number, rules), 1);
    }
  }

  double least_painted_radius() const override { return 0; }

  std::vector<Family> families() const override {
    if (settings_.moons == 0) return {family_of_planets(settings_.worlds)};
    return {family_of_planets(settings_.worlds), Family::kMoon};
  }
  Family family(const Sight& sight) const override {
    return sight.parent == 0 ? family_of_planets(settings_.worlds) : Family::kMoon;
  }

  std::optional<Orbit> orbit(const Sight& sight) const override {
    if (sight.parent == 0) return std::nullopt;
    const SinglePlacing site = single_placing(sight);
    const Orbit own = body_of(sight).orbit;
    const double motion = settings_.worlds.motion;
    return Orbit{site.centre, site.radius * own.major, site.radius * own.minor, own.semi_major_axis,
                 motion > 0 ? own.period / motion : own.period};
  }

  Description describe(const Sight& sight) const override {
    const Body body = body_of(sight);
    Description description = describe_body(body, sight.parent != 0, sight.parent, sight.lineage.planet);
    add_figures(description, body, nullptr);
    return description;
  }

  SinglePlacing single_placing(const Sight& sight) const override {
    const Body body = body_of(sight);
    const double radius = sight.radius / body.growth() / body.radius;
    const Body planet = planet_of(sight);
    return {planet.id, sight.centre - radius * glm::dvec2(body.place), radius};
  }

  bool is_solid() const override { return true; }
  double body_share(const Sight& sight) const override { return body_of(sight).world().globe(); }

  SightShader paint(const Sight& sight, ShaderValues& values) const override {
    const Body planet = planet_of(sight);
    const auto [body, starlight, plane] = lit_body(sight);
    Lighting lighting = lighting_among_moons(planet, sight.lineage.planet, plane, clock_of(sight));
    lighting.starlight = starlight;
    lighting.radius = sight.radius;
    lighting.dimming = float(settings_.worlds.solid ? light_of_solid_body(sight.radius) : 1);
    Planet world = body.world();
    world.pictured = sight.parent == 0 && !settings_.ground.empty();
    return paint_planet(world, body.pose, lighting, clock_of(sight), values);
  }

  glm::vec3 radiance(const Sight& /*sight*/) const override { return glm::vec3(0); }

  double least_starry_radius(double /*least_flux*/) const override { return 0; }

  void add_stars(const Sight& /*sight*/, double /*least_flux*/, const Rect& /*rect*/,
                 std::vector<Star>& /*stars*/) const override {}

  LitBody lit_body(const Sight& sight) const {
    return {body_of(sight),
            to_linear(settings_.star_color) * sight.sunlight.color * float(settings_.brightness),
            plane_of(planet_of(sight))};
  }

 private:
  SceneClock clock_of(const Sight& sight) const { return sight.clock.faster(settings_.worlds.motion); }

  /// Unless the layer says otherwise, moons keep to a plane that is more open than the equator, so that they
  /// are seldom hidden.
  OrbitalPlane plane_of(const Body& planet) const {
    const double opening = std::max(std::abs(exact_sin(planet.pose.tilt)), 0.55);
    return {OrbitalPlane{planet.pose.axis}.from_axis(unit_vector(settings_.orbit_angle / 360)),
            settings_.orbit_opening > 0 ? settings_.orbit_opening : opening};
  }

  /// The planet that a sight is, or is a moon of. Its site has a radius of 1.
  Body planet_of(const Sight& sight) const {
    const uint64_t id = sight.parent != 0 ? sight.parent : sight.id;
    Body planet{id, settings_.worlds, settings_.scatter.straying(), glm::dvec3(0), 1, pose_of(settings_, id)};
    // A picture needs a whole round globe, which a classic planet lacks. With no class, it gets no air or
    // clouds.
    const WorldClass stated = planet.worlds.world_class;
    if (!settings_.ground.empty() && (stated <= WorldClass::kAny || !is_round(stated)))
      planet.worlds.world_class = WorldClass::kBarren;
    if (sight.sunlight.bearing != glm::vec2(0))
      planet.pose.star = {glm::dvec2(sight.sunlight.bearing) * glm::length(glm::dvec2(planet.pose.star)),
                          planet.pose.star.z};
    planet.moons = moon_count(settings_, id);
    if (!settings_.worlds.classic() && !traits_of(planet.world().world_class).giant()) planet.warmth = 1;
    if (settings_.sun_distance > 0) planet.warmth = settings_.sun_distance;
    return planet;
  }

  Body body_of(const Sight& sight) const {
    const Body planet = planet_of(sight);
    return sight.parent == 0 ? planet : planet.moon(sight.lineage.planet, plane_of(planet), clock_of(sight));
  }

  Sight moon_sight(const Sight& site, const Body& planet, int number, const ScatterRules& rules) const {
    const Body moon = planet.moon(number, plane_of(planet), clock_of(site));
    Sight sight = site;
    sight.id = moon.id;
    sight.centre += site.radius * glm::dvec2(moon.place);
    sight.radius *= moon.radius;
    // It appears with its planet, and lasts until it is itself too large.
    sight.presence =
        site.kept *
        rules.presence(settings_.scatter, std::max(sight.radius, std::min(site.radius, 1.0)), moon.radius);
    sight.parent = planet.id;
    sight.lineage = {planet.id, number};
    sight.precedence = precedence_of(moon, planet.place, planet.growth());
    sight.round = is_round(moon.worlds.world_class);
    return sight;
  }

  const Planets& settings_;
};

}  // namespace

LitBody body_of_sight(const Planets& settings, const Sight& sight) {
  return PlanetKind(settings).lit_body(sight);
}

std::unique_ptr<SightKind> make_kind(const Planets& settings) {
  return std::make_unique<PlanetKind>(settings);
}

}  // namespace sky
