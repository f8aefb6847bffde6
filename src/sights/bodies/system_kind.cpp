#include <fmt/format.h>
#include <numbers>

#include "sights/bodies/figures.hpp"
#include "sights/bodies/system.hpp"
#include "sights/bodies/system_sights.hpp"
#include "sights/kinds/kinds.hpp"
#include "sights/solid_bodies.hpp"
#include "sights/swarm.hpp"
#include "sights/universe/star_sites.hpp"

namespace sky {
namespace {

bool is_belt(const Sight& sight) { return sight.lineage.planet == System::kBelt && sight.lineage.moon < 0; }

SightShader paint_belt(const System& system, const Sight& sight, ShaderValues& values) {
  constexpr double kPebbleMargin = 0.01;  // The shader paints this far beyond each edge of the band.
  const Body belt = system.belt();
  const PlanetColors colors = belt.world().colors;
  const Lighting lighting = system.lighting({sight.lineage.sun, System::kBelt, 0});
  const double middle = glm::length(belt.orbit.major) / belt.radius;
  values.add("middle", middle);
  const double facing = system.plane.facing;
  const double turns = system.clock().turns(belt.orbit.period);
  values.add("facing", facing);
  values.add("magnification", sight.radius);
  values.add("spin", glm::vec2(unit_vector(turns)));
  values.add("starlight", lighting.starlight);
  values.add_color("light_color", to_linear(colors.light));
  values.add_color("dark_color", to_linear(colors.dark));
  return {"worlds/small_bodies/belt.frag",
          system.plane.axis,
          {1, std::min(facing + 0.03, 1.0)},
          {.speed = 0, .pole = {0, std::sqrt(1 - facing * facing), facing}, .turns = turns, .flat = true},
          (2 * middle - 1 - kPebbleMargin) * glm::dvec2(1, facing)};
}

class SystemKind final : public SightKind {
 public:
  explicit SystemKind(const Systems& settings) : settings_(settings) {}

  void find(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights) const override {
    find_bodies(settings_, layer_view, search, sights);
  }

  double least_painted_radius() const override { return settings_.fills_the_sky() ? 0.0007 : 0; }

  std::vector<Family> families() const override {
    std::vector<Family> all{Family::kSun};
    if (settings_.planets > 0) all.push_back(family_of_planets(settings_.worlds));
    if (settings_.planets > 0 && settings_.moons > 0) all.push_back(Family::kMoon);
    if (settings_.belts > 0) all.push_back(Family::kAsteroid);
    if (settings_.comets > 0) all.push_back(Family::kComet);
    return all;
  }

  Family family(const Sight& sight) const override {
    if (sight.parent == 0) return Family::kSun;
    if (sight.lineage.planet >= System::kBelt)
      return sight.lineage.planet == System::kBelt ? Family::kAsteroid : Family::kComet;
    return sight.lineage.moon < 0 ? family_of_planets(settings_.worlds) : Family::kMoon;
  }

  std::optional<Orbit> orbit(const Sight& sight) const override {
    if (sight.parent == 0) return std::nullopt;
    const SinglePlacing site = single_placing(sight);
    const System system = system_of(sight);
    Orbit orbit = system.body(sight.lineage).orbit;
    if (family(sight) != Family::kMoon || sight.parent == sight.lineage.sun)
      orbit.semi_major_axis = glm::length(orbit.major) / (system.sun_radius() * system.sun().disc);
    orbit.centre = site.centre + site.radius * orbit.centre;
    orbit.major *= site.radius;
    orbit.minor *= site.radius;
    if (settings_.worlds.motion > 0) orbit.period /= settings_.worlds.motion;
    return orbit;
  }

  Description describe(const Sight& sight) const override {
    const System system = system_of(sight);
    if (sight.parent == 0) {
      Description description = system.sun().describe();
      description.figures = figures_of(system.sun());
      description.facts.emplace_back("Planets", std::to_string(system.planets));
      return description;
    }
    const Lineage& lineage = sight.lineage;
    const Body body = system.body(lineage);
    const bool is_moon = lineage.moon >= 0 && lineage.planet < System::kBelt;
    const int number = lineage.planet >= System::kBelt ? -1 : is_moon ? lineage.moon : lineage.planet;
    Description description =
        is_belt(sight)
            ? Description{"Asteroid belt",
                          {{"Colour",
                            body.world().colors.words != nullptr ? body.world().colors.words : "its own"}},
                          "belt"}
            : describe_body(body, is_moon, sight.parent, number);
    if (const SystemSun sun = system.sun(); !is_belt(sight)) add_figures(description, body, &sun);
    if (!is_moon && settings_.worlds.world_class == WorldClass::kAny)
      description.facts.emplace_back(
          "Distance", fmt::format("{:.3g} AU, {}", system.distance_of(body), zone_words(body.warmth)));
    return description;
  }

  SinglePlacing single_placing(const Sight& sight) const override {
    const System system = system_of(sight);
    if (sight.parent == 0) return {sight.id, sight.centre, sight.radius / system.sun_radius(), system.tilt};
    const Body body = system.body(sight.lineage);
    const double radius = sight.radius / body.growth() / body.radius;
    return {sight.lineage.sun, sight.centre - radius * glm::dvec2(body.place), radius, system.tilt};
  }

  bool is_solid() const override { return true; }
  double body_share(const Sight& sight) const override {
    if (is_belt(sight)) return 0;
    return sight.parent == 0 ? system_of(sight).sun().disc
                             : system_of(sight).body(sight.lineage).world().globe();
  }

  SightShader paint(const Sight& sight, ShaderValues& values) const override {
    const System system = system_of(sight);
    const auto dimming = float(settings_.worlds.solid ? light_of_solid_body(sight.radius) : 1);
    if (sight.parent == 0) return paint_sun(settings_, system.sun(), system.plane, sight, dimming, values);
    if (is_belt(sight)) return paint_belt(system, sight, values);
    const Body body = system.body(sight.lineage);
    Lighting lighting = system.lighting(sight.lineage);
    lighting.dimming = dimming;
    lighting.radius = sight.radius;
    return paint_planet(body.world(), body.pose, lighting, system.clock(), values);
  }

  glm::vec3 radiance(const Sight& sight) const override {
    if (sight.parent != 0) return glm::vec3(0);
    const SystemSun sun = system_of(sight).sun();
    return sun_color(settings_, sun, sun.kelvin) *
           float((sun.sun_class == SunClass::kBrownDwarf ? 0.2 : 3) * settings_.radiance);
  }

  double least_starry_radius(double least_flux) const override {
    const double exposure = settings_.fills_the_sky() ? StarSite::kMostExposure : 1;
    const double least_size = settings_.sun_class == SunClass::kClassic ? 1 : SystemSun::kLeastSize;
    return least_size *
           radius_for(least_flux, exposure * star_light() * std::max(settings_.brightness, 1e-9));
  }

  void add_stars(const Sight& sight, double /*least_flux*/, const Rect& rect,
                 std::vector<Star>& stars) const override {
    if (sight.parent != 0) return;
    // From afar, a sun's class changes nothing.
    Sight usual = sight;
    const SunClass sun_class = class_of_sun(settings_, sight.id);
    usual.radius /= SystemSun::size_of(sun_class);
    // The glare lingers while the disc is small, as it would in a camera.
    const double dazzling = SystemSun::largest_dazzling_radius(sun_class);
    const double glare = usual.radius < dazzling ? 1 : 1 - smooth(std::log2(usual.radius / dazzling) / 3);
    const double flux = std::min<double>(star_light() * flux_of_square(usual), kMaxFlux) *
                        settings_.brightness * glare * glare;
    add_star(settings_.every_star ? sight.id : System(settings_, sight.id).star_id, sight.centre,
             flux * sight.presence, rect, stars);
  }

  void add_all_stars(const LayerView& layer_view, const Rect& rect, std::vector<Star>& stars) const override {
    const bool plain =
        !layer_view.mask && !layer_view.loop && !layer_view.repeats() && layer_view.kept_elsewhere.empty();
    if (!layer_view.moving || !plain || !settings_.fills_the_sky())
      return SightKind::add_all_stars(layer_view, rect, stars);
    add_far_stars(layer_view, settings_.scatter.in_galaxies, settings_.scatter.abundance,
                  settings_.brightness, rect, stars);
    LayerView near = layer_view;
    near.system_radii.x = kFarStarSize * StarSite::kSystemShare;
    // A search looks only at sites that could be this bright, which are those that are nearly so large.
    const double flux = 0.99 * StarSite::kMostExposure * StarSite::kFluxOfUnitSize * settings_.brightness *
                        kFarStarSize * kFarStarSize;
    near.least_flux = std::max(near.least_flux, float(flux));
    SightKind::add_all_stars(near, rect, stars);
  }

 private:
  System system_of(const Sight& sight) const {
    return {settings_, sight.parent == 0 ? sight.id : sight.lineage.sun, sight.clock};
  }

  /// The light of a sun's star, in white squares with the radius of the sun's sight as their side. It is
  /// about that of the disc, but where every star is a sun, they must shine long before their discs show.
  double star_light() const {
    constexpr double kLightOfTheDisc = 2 * std::numbers::pi * 0.7 * 0.7;

    if (!settings_.every_star) return kLightOfTheDisc;
    const double pixels = sun_radius_a_site(settings_) * kReferenceHeight;
    return StarSite::kFluxOfUnitSize / (pixels * pixels);
  }

  const Systems& settings_;
};

}  // namespace

LitBody body_of_sight(const Systems& settings, const Sight& sight) {
  const System system(settings, sight.lineage.sun, sight.clock);
  return {system.body(sight.lineage), system.lighting(sight.lineage).starlight, system.plane};
}

std::unique_ptr<SightKind> make_kind(const Systems& settings) {
  return std::make_unique<SystemKind>(settings);
}

}  // namespace sky
