#include <fmt/core.h>

#include "scene/star_color.hpp"
#include "sights/kinds/kinds.hpp"
#include "sights/kinds/system.hpp"
#include "sights/names.hpp"
#include "sights/swarm.hpp"

namespace sky {
namespace {

constexpr ScatterRules kSunRules{.first_site = 0.6, .appears = 0.0006, .dissolves = 1.6, .prominent = 0.1};
constexpr ScatterRules kOrbiterRules{.appears = 0.0028, .dissolves = kPlanetRules.dissolves};

/// A sun's star has about the light of its disc, in white squares with the sight's radius as their side.
constexpr double kSunLight = 2 * std::numbers::pi * System::kDisc * System::kDisc;

/// The sites that could hold what `search` asks for.
Search sites_for(const Systems& settings, const Search& search) {
  const double most = most_size_over_site(settings.worlds);
  Search sites{search.rect, search.least_radius / System::kSunRadius,
               most * search.most_radius / System::kLeastPlanet, false, 1 + (most - 1) * System::kMostPlanet};
  if (search.present_only && !settings.scatter.single()) {
    sites.least_radius = std::max(sites.least_radius, kSunRules.appears / System::kSunRadius);
    sites.most_radius = std::min(sites.most_radius, kOrbiterRules.gone() / System::kLeastPlanet);
  }
  return sites;
}

const char* sun_title(double kelvin) {
  if (kelvin < 3900) return "Red sun";
  return kelvin < 5200   ? "Orange sun"
         : kelvin < 6400 ? "Yellow sun"
         : kelvin < 7800 ? "White sun"
                         : "Blue sun";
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
    const Scatter& scatter = settings_.scatter;
    const auto offer = [&](const Sight& site, Sight sight, const ScatterRules& rules, double share,
                           double glare) {
      sight.holds_still = site.holds_still;
      sight.presence *= rules.presence(scatter, sight.radius, share);
      if (sight.parent != 0) sight.radius *= size_over_site(settings_.worlds, sight.id, scatter.straying());
      if (search.reaches(sight.centre, sight.radius, glare) && (sight.presence > 0 || !search.present_only))
        sights.push_back(sight);
    };
    std::vector<Sight> sites;
    scatter_sights(scatter, kSunRules, layer_view, sites_for(settings_, search), sites);
    for (const Sight& site : sites) {
      offer(site, {site.id, site.centre, site.radius * System::kSunRadius, site.kept}, kSunRules,
            System::kSunRadius, System::kGlare);
      if (search.present_only && kOrbiterRules.presence(scatter, site.radius * System::kMostPlanet) == 0 &&
          site.radius < 1)
        continue;
      const System system(settings_, site.id);
      for (int index = 0; index < system.planets; ++index) {
        const System::Orbit orbit = system.orbit(index);
        offer(site,
              {orbit.id, site.centre + site.radius * orbit.place, site.radius * orbit.radius, site.kept,
               site.id, index},
              kOrbiterRules, orbit.radius, 1);
      }
    }
  }

  Description describe(const Sight& sight) const override {
    if (sight.parent != 0) {
      const Pose pose = System(settings_, sight.parent).orbit(sight.orbit).pose;
      Description description =
          Planet(settings_.worlds, sight.id, settings_.scatter.straying()).describe(pose);
      description.facts.emplace_back(
          "Orbit", fmt::format("number {} from {}", sight.orbit + 1, name_of(sight.parent)));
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
             {"Planets", std::to_string(system.planets)}}};
  }

  SinglePlacing single_placing(const Sight& sight) const override {
    if (sight.parent == 0)
      return {sight.id, sight.centre, sight.radius / System::kSunRadius, System(settings_, sight.id).tilt};
    const System system(settings_, sight.parent);
    const System::Orbit orbit = system.orbit(sight.orbit);
    const double radius = sight.radius /
                          size_over_site(settings_.worlds, sight.id, settings_.scatter.straying()) /
                          orbit.radius;
    return {sight.parent, sight.centre - radius * orbit.place, radius, system.tilt};
  }

  bool is_solid() const override { return true; }
  double body_share(const Sight& sight) const override {
    return sight.parent == 0 ? System::kDisc
                             : Planet(settings_.worlds, sight.id, settings_.scatter.straying()).globe();
  }

  SightShader paint(const Sight& sight, double /*time*/, ShaderValues& values) const override {
    if (sight.parent != 0) {
      constexpr float kAdaptation = 0.75F;  // An eye near a sun takes most of its colour for white.
      const System system(settings_, sight.parent);
      const glm::vec3 light =
          glm::mix(sun_color(settings_, system), glm::vec3(float(settings_.brightness)), kAdaptation);
      return paint_planet(Planet(settings_.worlds, sight.id, settings_.scatter.straying()),
                          system.orbit(sight.orbit).pose, light, values);
    }
    const System system(settings_, sight.id);
    values.add("disc", System::kDisc);
    values.add("glare", System::kGlare);
    values.add("shown", System::disc_share(sight));
    values.add("dazzle", 1 / (1 + sight.radius / kDazzlingRadius));
    values.add("activity", system.activity);
    values.add("corona", settings_.corona);
    values.add("color", sun_color(settings_, system));
    values.add("deep_color", deep_color(settings_, system) * float(settings_.brightness));
    return {"sun/sun.frag", {1, 0}, glm::dvec2(System::disc_share(sight) > 0 ? System::kGlare : 0)};
  }

  glm::vec3 radiance(const Sight& sight) const override {
    if (sight.parent != 0) return glm::vec3(0);
    return sun_color(settings_, System(settings_, sight.id)) * float(3 * settings_.radiance);
  }

  double least_starry_radius(double least_flux) const override {
    return radius_for(least_flux, kSunLight * std::max(settings_.brightness, 1e-9));
  }

  void add_stars(const Sight& sight, double /*least_flux*/, const Rect& rect,
                 std::vector<Star>& stars) const override {
    constexpr double kLargestPoint = 0.008;
    if (sight.parent != 0) return;
    // The glare lingers while the disc is small, as it would in a camera.
    const double glare = 1 - smooth(std::log2(sight.radius / kLargestPoint) / 3);
    const double flux =
        std::min<double>(kSunLight * flux_of_square(sight), kMaxFlux) * settings_.brightness * glare * glare;
    add_star(System(settings_, sight.id).star_id, sight.centre, flux * sight.presence, rect, stars);
  }

 private:
  const Systems& settings_;
};

}  // namespace

std::unique_ptr<SightKind> make_kind(const Systems& settings) {
  return std::make_unique<SystemKind>(settings);
}

}  // namespace sky
