#include <fmt/core.h>

#include "scene/star_color.hpp"
#include "sights/kinds/kinds.hpp"
#include "sights/kinds/system.hpp"
#include "sights/kinds/system_sights.hpp"
#include "sights/names.hpp"
#include "sights/solid_bodies.hpp"
#include "sights/swarm.hpp"
#include "sights/universe/star_sites.hpp"

namespace sky {
namespace {

/// A sun's star has about the light of its disc, in white squares with the sight's radius as their side.
constexpr double kSunLight = 2 * std::numbers::pi * System::kDisc * System::kDisc;

const char* sun_title(double kelvin) {
  if (kelvin < 3900) return "Red sun";
  return kelvin < 5200   ? "Orange sun"
         : kelvin < 6400 ? "Yellow sun"
         : kelvin < 7800 ? "White sun"
                         : "Blue sun";
}

const char* sun_class(double kelvin) {
  if (kelvin < 3900) return "red-dwarf";
  return kelvin < 7800 ? "yellow" : "blue-giant";
}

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

class SystemKind final : public SightKind {
 public:
  explicit SystemKind(const Systems& settings) : settings_(settings) {}

  void find(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights) const override {
    find_bodies(settings_, layer_view, search, sights);
  }

  double least_painted_radius() const override { return settings_.fills_the_sky() ? 0.0007 : 0; }

  std::vector<Family> families() const override {
    if (settings_.planets == 0) return {Family::kSun};
    if (settings_.moons == 0) return {Family::kSun, Family::kPlanet};
    return {Family::kSun, Family::kPlanet, Family::kMoon};
  }

  Family family(const Sight& sight) const override {
    return sight.parent == 0 ? Family::kSun : sight.lineage.moon < 0 ? Family::kPlanet : Family::kMoon;
  }

  std::optional<Orbit> orbit(const Sight& sight) const override {
    if (sight.parent == 0) return std::nullopt;
    const SinglePlacing site = single_placing(sight);
    Orbit orbit = System(settings_, sight.lineage.sun).body(sight.lineage).orbit;
    orbit.centre = site.centre + site.radius * orbit.centre;
    orbit.major *= site.radius;
    orbit.minor *= site.radius;
    return orbit;
  }

  Description describe(const Sight& sight) const override {
    if (sight.parent != 0) {
      const bool moon = sight.lineage.moon >= 0;
      const System::Body body = System(settings_, sight.lineage.sun).body(sight.lineage);
      const Planet world = world_of(settings_, sight);
      Description description = world.describe(body.pose);
      if (moon) description.title = world.form == Worlds::Form::kIcy ? "Ice moon" : "Rocky moon";
      if (moon) description.class_name = world.form == Worlds::Form::kIcy ? "cracked-ice" : "cratered";
      const int number = moon ? sight.lineage.moon : sight.lineage.planet;
      description.facts.emplace_back("Orbit",
                                     fmt::format("number {} from {}", number + 1, name_of(sight.parent)));
      if (body.moons > 0) description.facts.emplace_back("Moons", std::to_string(body.moons));
      return description;
    }
    const System system(settings_, sight.id);
    const double kelvin = settings_.look.temperature_of(system.star_id);
    const char* surface = system.activity > 1.1   ? "heavily spotted"
                          : system.activity > 0.5 ? "a few spots"
                                                  : "quiet";
    return {sun_title(kelvin),
            {{"Temperature", fmt::format("{:.0f} K", std::round(kelvin / 100) * 100)},
             {"Surface", surface},
             {"Planets", std::to_string(system.planets)}},
            sun_class(kelvin)};
  }

  SinglePlacing single_placing(const Sight& sight) const override {
    if (sight.parent == 0)
      return {sight.id, sight.centre, sight.radius / System::Proportions(settings_).sun,
              System(settings_, sight.id).tilt};
    const System system(settings_, sight.lineage.sun);
    const System::Body body = system.body(sight.lineage);
    const double grown =
        sight.lineage.moon < 0 ? size_over_site(settings_.worlds, sight.id, settings_.scatter.straying()) : 1;
    const double radius = sight.radius / grown / body.radius;
    return {sight.lineage.sun, sight.centre - radius * body.place, radius, system.tilt};
  }

  bool is_solid() const override { return true; }
  double body_share(const Sight& sight) const override {
    return sight.parent == 0 ? System::kDisc : world_of(settings_, sight).globe();
  }

  SightShader paint(const Sight& sight, double /*time*/, ShaderValues& values) const override {
    const auto lit = float(settings_.worlds.solid ? light_of_solid_body(sight.radius) : 1);
    if (sight.parent != 0) {
      constexpr float kAdaptation = 0.75F;  // An eye near a sun takes most of its colour for white.
      const System system(settings_, sight.lineage.sun);
      const glm::vec3 light =
          glm::mix(sun_color(settings_, system), glm::vec3(float(settings_.brightness)), kAdaptation);
      return paint_planet(world_of(settings_, sight), system.body(sight.lineage).pose, lit * light, values);
    }
    if (sight.radius <= System::least_disc_radius()) return {"sun/sun.frag", {1, 0}, {0, 0}};
    const System system(settings_, sight.id);
    values.add("disc", System::kDisc);
    values.add("glare", System::kGlare);
    values.add("shown", System::disc_share(sight));
    values.add("dazzle", 1 / (1 + sight.radius / kDazzlingRadius));
    values.add("activity", system.activity);
    values.add("corona", settings_.corona);
    values.add("color", lit * sun_color(settings_, system));
    values.add("deep_color", lit * deep_color(settings_, system) * float(settings_.brightness));
    return {"sun/sun.frag", {1, 0}, glm::dvec2(System::kGlare)};
  }

  glm::vec3 radiance(const Sight& sight) const override {
    if (sight.parent != 0) return glm::vec3(0);
    return sun_color(settings_, System(settings_, sight.id)) * float(3 * settings_.radiance);
  }

  double least_starry_radius(double least_flux) const override {
    const double exposure = settings_.fills_the_sky() ? StarSite::kMostExposure : 1;
    return radius_for(least_flux, exposure * star_light() * std::max(settings_.brightness, 1e-9));
  }

  void add_stars(const Sight& sight, double /*least_flux*/, const Rect& rect,
                 std::vector<Star>& stars) const override {
    constexpr double kLargestPoint = 0.008;
    if (sight.parent != 0) return;
    // The glare lingers while the disc is small, as it would in a camera.
    const double glare =
        sight.radius < kLargestPoint ? 1 : 1 - smooth(std::log2(sight.radius / kLargestPoint) / 3);
    const double flux = std::min<double>(star_light() * flux_of_square(sight), kMaxFlux) *
                        settings_.brightness * glare * glare;
    add_star(settings_.every_star ? sight.id : System(settings_, sight.id).star_id, sight.centre,
             flux * sight.presence, rect, stars);
  }

 private:
  /// The light of a sun's star, in white squares with the radius of the sun's sight as their side. Where
  /// every star is a sun, they must shine long before their discs show.
  double star_light() const {
    constexpr double kFluxOfAUnitSite = 1500;
    if (!settings_.every_star) return kSunLight;
    return kFluxOfAUnitSite / std::pow(sun_radius_a_site(settings_) * kReferenceHeight, 2);
  }

  const Systems& settings_;
};

}  // namespace

std::unique_ptr<SightKind> make_kind(const Systems& settings) {
  return std::make_unique<SystemKind>(settings);
}

}  // namespace sky
