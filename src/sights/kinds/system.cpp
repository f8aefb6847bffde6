#include "sights/kinds/system.hpp"

#include <fmt/core.h>

#include <glm/geometric.hpp>

#include "sights/dice.hpp"
#include "sights/names.hpp"

namespace sky {
namespace {

constexpr Species kSunSpecies{.turn = 3, .appears = 0.0006, .dissolves = 1.6, .prominent = 0.1};
constexpr Species kOrbiterSpecies{.appears = 0.0028, .dissolves = kPlanetSpecies.dissolves};
constexpr double kLeastPlanet = 0.035;
constexpr double kMostPlanet = 0.07;

glm::dvec2 along_axis(glm::dvec2 point, glm::dvec2 axis) {
  return point.x * axis + point.y * glm::dvec2(-axis.y, axis.x);
}

/// The sites that could hold what `search` asks for.
Search sites_for(const Systems& settings, const Search& search) {
  const double most = most_size_over_site(settings.worlds);
  Search sites{search.region, search.least_radius / System::kSunRadius,
               most * search.most_radius / kLeastPlanet, false, 1 + (most - 1) * kMostPlanet};
  if (search.present_only && !settings.scatter.single()) {
    sites.least_radius = std::max(sites.least_radius, kSunSpecies.appears / System::kSunRadius);
    sites.most_radius = std::min(sites.most_radius, kOrbiterSpecies.gone() / kLeastPlanet);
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

}  // namespace

System::System(const Systems& settings, uint64_t id) : id_(id) {
  Dice dice(id, settings.scatter.straying());
  star_id = (id & ~uint64_t{255}) | uint64_t(dice.around(127.5, 127.5));
  activity = settings.activity * dice.times(0.6);
  const int count = int(dice.around(settings.planets + 0.5, 1.9));
  planets = settings.planets == 0 ? 0 : std::clamp(count, 1, Systems::kMostPlanets);
  axis_ = dice.heading(settings.angle, 50);
  tilt = settings.scatter.tilt_between(settings.tilt, dice.uniform(30, 55));
  facing_ = exact_cos(tilt / 360);
  start_ = dice.uniform();
}

System::Orbit System::orbit(int index) const {
  constexpr double kInnermost = 0.48;
  constexpr double kOutermost = 1 - kMostPlanet;
  constexpr double kGoldenTurn = 0.382;  // It keeps the planets apart.
  constexpr double kLeanToViewer = 0.3;  // More of each is lit than would truly be, so that none is lost.
  Orbit orbit{hash(id_, index), {}, 0, {}};
  Dice dice(~orbit.id, 1);
  const double distance = std::lerp(kInnermost, kOutermost, (index + dice.uniform(0.3, 0.7)) / planets);
  const glm::dvec2 bearing = dice.heading(360 * (start_ + kGoldenTurn * index), 10);
  const glm::dvec2 outward = along_axis({bearing.x, bearing.y * facing_}, axis_);
  orbit.place = distance * outward;
  orbit.radius = dice.uniform(kLeastPlanet, kMostPlanet);
  const double behind = bearing.y * std::sqrt(1 - facing_ * facing_);
  orbit.pose.star = glm::normalize(glm::dvec3(-outward, 0.7 * behind + kLeanToViewer));
  orbit.pose.axis = along_axis(dice.heading(0, 20), axis_);
  orbit.pose.tilt = dice.uniform(12, 32) / 360;
  return orbit;
}

double System::disc_share(const Sight& sun) {
  constexpr double kLargestPoint = 2.5;  // The disc's radius in pixels at 1080p.
  return smooth(std::log2(sun.radius * kDisc * kReferenceHeight / kLargestPoint) / 2);
}

void find_sights(const Systems& settings, const Vantage& vantage, const Search& search,
                 std::vector<Sight>& sights) {
  const Scatter& scatter = settings.scatter;
  const auto offer = [&](const Sight& site, Sight sight, const Species& species, double share, double glare) {
    sight.holds_still = site.holds_still;
    sight.presence *= species.presence(scatter, sight.radius, share);
    if (sight.parent != 0) sight.radius *= size_over_site(settings.worlds, sight.id, scatter.straying());
    if (search.reaches(sight.centre, sight.radius, glare) && (sight.presence > 0 || !search.present_only))
      sights.push_back(sight);
  };
  std::vector<Sight> sites;
  scatter_sights(scatter, kSunSpecies, vantage, sites_for(settings, search), sites);
  for (const Sight& site : sites) {
    offer(site, {site.id, site.centre, site.radius * System::kSunRadius, site.kept}, kSunSpecies,
          System::kSunRadius, System::kGlare);
    if (search.present_only && kOrbiterSpecies.presence(scatter, site.radius * kMostPlanet) == 0 &&
        site.radius < 1)
      continue;
    const System system(settings, site.id);
    for (int index = 0; index < system.planets; ++index) {
      const System::Orbit orbit = system.orbit(index);
      offer(site,
            {orbit.id, site.centre + site.radius * orbit.place, site.radius * orbit.radius, site.kept,
             site.id, index},
            kOrbiterSpecies, orbit.radius, 1);
    }
  }
}

SinglePlacing single_placing(const Systems& settings, const Sight& sight) {
  if (sight.parent == 0)
    return {sight.id, sight.centre, sight.radius / System::kSunRadius, System(settings, sight.id).tilt};
  const System system(settings, sight.parent);
  const System::Orbit orbit = system.orbit(sight.orbit);
  const double radius =
      sight.radius / size_over_site(settings.worlds, sight.id, settings.scatter.straying()) / orbit.radius;
  return {sight.parent, sight.centre - radius * orbit.place, radius, system.tilt};
}

double body_share(const Systems& settings, const Sight& sight) {
  return sight.parent == 0 ? System::kDisc
                           : Planet(settings.worlds, sight.id, settings.scatter.straying()).globe();
}

Description describe_sight(const Systems& settings, const Sight& sight) {
  if (sight.parent != 0) {
    const Pose pose = System(settings, sight.parent).orbit(sight.orbit).pose;
    Description description = Planet(settings.worlds, sight.id, settings.scatter.straying()).describe(pose);
    description.facts.emplace_back("Orbit",
                                   fmt::format("number {} from {}", sight.orbit + 1, name_of(sight.parent)));
    return description;
  }
  const System system(settings, sight.id);
  const double kelvin = settings.look.temperature_of(system.star_id);
  const char* surface = system.activity > 1.1   ? "heavily spotted"
                        : system.activity > 0.5 ? "a few spots"
                                                : "quiet";
  return {sun_title(kelvin),
          {{"Temperature", fmt::format("{:.0f} K", std::round(kelvin / 100) * 100)},
           {"Surface", surface},
           {"Planets", std::to_string(system.planets)}}};
}

}  // namespace sky
