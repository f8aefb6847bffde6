#include "sights/bodies/system_sights.hpp"

#include "sights/bodies/system.hpp"
#include "sights/solid_bodies.hpp"
#include "sights/universe/star_sites.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

const ScatterRules kSunRules{.first_site = 0.6, .appears = 0.0006, .dissolves = 1.6, .prominent = 0.1};
const ScatterRules kOrbiterRules{.appears = 0.0028, .dissolves = kPlanetRules.dissolves};
/// Planets of the wide layout are small, and show from the size of a pixel on.
const ScatterRules kSmallOrbiterRules{.appears = 0.0007, .dissolves = kPlanetRules.dissolves};
/// A belt stays in sight around the smallest of its rocks.
const ScatterRules kBeltRules{.appears = 0.012, .dissolves = 1500};

/// The least and the greatest radius that a family's sights have, over that of their site. Both are 0 if it
/// has none.
glm::dvec2 sizes_of(const Systems& settings, Family family) {
  const System::Proportions sizes(settings);
  const double most = most_size_over_site(settings.worlds);
  const glm::dvec2 planets(sizes.least_planet / most, sizes.most_planet * most);
  const Family of_planets = family_of_planets(settings.worlds);
  glm::dvec2 range(0);
  if (family == Family::kSun)
    range = sizes.sun * (settings.sun_class == SunClass::kClassic
                             ? glm::dvec2(1)
                             : glm::dvec2(SystemSun::kLeastSize, SystemSun::kMostSize));
  if (family == Family::kMoon && settings.moons > 0)
    range = planets * glm::dvec2(MoonBounds(settings.worlds).least, MoonBounds(settings.worlds).most);
  if (family == Family::kAsteroid && settings.belts > 0)
    range = {System::Proportions::rock(System::kRocks), 1};
  if (family == Family::kComet && settings.comets > 0) range = glm::dvec2(System::Proportions::kComet);
  if (family != of_planets) return range;
  return range.y == 0 ? planets : glm::dvec2(std::min(range.x, planets.x), std::max(range.y, planets.y));
}

class BodyFinder {
 public:
  BodyFinder(const Systems& settings, const SceneClock& clock, const Search& search,
             std::vector<Sight>& sights)
      : settings_(settings), clock_(clock), search_(search), sights_(sights) {}

  /// The sites that could hold what the search asks for. If only stars with `least_flux` are wanted, those
  /// are fewer.
  Search sites(double least_flux) const {
    const bool must_show = search_.present_only && !settings_.scatter.single();
    double smallest = 1;
    double least_site = 1e9;
    for (const Family family :
         {Family::kSun, Family::kPlanet, Family::kMoon, Family::kAsteroid, Family::kComet}) {
      glm::dvec2 range = sizes_of(settings_, family);
      if (!wants(family) || range.y == 0) continue;
      if (family == Family::kAsteroid && !search_.wants_belts &&
          family != family_of_planets(settings_.worlds))
        range.y = most_size_over_site(settings_.worlds) * 2 * System::Proportions::rock(0);
      smallest = std::min(smallest, range.x);
      // A belt is as large as its site, but does not show until it is far larger than a pixel.
      const double least =
          std::max(search_.least_radius,
                   must_show && family == Family::kAsteroid && family != family_of_planets(settings_.worlds)
                       ? kBeltRules.appears
                       : 0);
      least_site = std::min(least_site, least / range.y);
    }
    // Moons, and the glare of a large sun, may reach a little beyond their site.
    const bool overhangs =
        settings_.moons > 0 || settings_.comets > 0 || settings_.sun_class != SunClass::kClassic;
    Search sites{search_.rect, least_site, search_.most_radius / smallest, false,
                 (overhangs ? 1.3 : 1) + (most_size_over_site(settings_.worlds) - 1) * sizes_.most_planet};
    sites.level = search_.level;
    if (must_show) {
      const double brightest =
          StarSite::kFluxOfUnitSize * StarSite::kMostExposure * std::max(settings_.brightness, 1e-9);
      const double least_size = std::max(StarSite::kFaintest, std::sqrt(least_flux / brightest));
      const double faintest =
          settings_.every_star ? least_size * StarSite::kSystemShare : kSunRules.appears / sizes_.sun;
      sites.least_radius = std::max(sites.least_radius, faintest);
      sites.most_radius = std::min(
          sites.most_radius, (settings_.worlds.solid ? kSolidBodyGone : kOrbiterRules.gone()) / smallest);
    }
    return sites;
  }

  void add_bodies_of(const Sight& site) {
    if (wants(Family::kSun)) add_sun(site);
    const double largest = sizes_.most_planet * most_size_over_site(settings_.worlds);
    const bool belt_shows =
        settings_.belts > 0 &&
        site.radius > std::max(search_.present_only ? kBeltRules.appears : 0, search_.least_radius);
    if (search_.family == Family::kSun || (site.radius * largest < least_orbiter() && !belt_shows)) return;
    const System system(settings_, site.id, clock_);
    add_planets(site, system);
    if (system.has_belt && wants(Family::kAsteroid)) add_belt(site, system);
    for (int index = 0; index < system.comets && wants(Family::kComet); ++index)
      offer(site, system.comet(index), {site.id, System::kFirstComet + index}, site.id);
  }

 private:
  bool wants(Family family) const { return search_.family.value_or(family) == family; }
  const ScatterRules& orbiter_rules() const {
    return settings_.layout == Systems::Layout::kWide ? kSmallOrbiterRules : kOrbiterRules;
  }
  double least_orbiter() const {
    return std::max(search_.least_radius,
                    search_.present_only && !settings_.scatter.single() ? orbiter_rules().appears : 0);
  }

  /// `share` is the body's radius over that of its site.
  double presence(const ScatterRules& rules, double radius, double share) const {
    return settings_.worlds.solid && radius > 1 ? presence_of_solid_body(radius)
                                                : rules.presence(settings_.scatter, radius, share);
  }

  /// Returns the sight that it added, or null if the search does not ask for it.
  Sight* add(const Sight& site, Sight sight, double glare) {
    if (!search_.reaches(sight.centre, sight.radius, glare) || (sight.presence == 0 && search_.present_only))
      return nullptr;
    sight.level = site.level;
    sight.kept = site.kept;
    sight.holds_still = site.holds_still;
    sight.clock = clock_;
    return &sights_.emplace_back(sight);
  }

  void add_sun(const Sight& site) {
    const double usual = site.radius * sizes_.sun;
    const SunClass sun_class = class_of_sun(settings_, site.id);
    const double radius = usual * SystemSun::size_of(sun_class);
    const double shown =
        settings_.fills_the_sky() && radius < 1
            ? site.presence * smooth((usual / sun_radius_a_site(settings_) / StarSite::kFaintest - 1) / 0.8)
            : site.kept * presence(kSunRules, radius > 1 ? radius : usual, sizes_.sun);
    if (Sight* sun = add(site, {site.id, site.centre, radius, shown}, SystemSun::kGlare))
      sun->round = sun_class <= SunClass::kYellow || sun_class == SunClass::kBrownDwarf;
  }

  Sight* offer(const Sight& site, const Body& body, const Lineage& lineage, uint64_t parent) {
    const double radius = site.radius * body.radius;
    const double glare = body.worlds.world_class == WorldClass::kComet ? glsl::kCometTail : 1;
    Sight* sight = add(site,
                       {.id = body.id,
                        .centre = site.centre + site.radius * glm::dvec2(body.place),
                        .radius = radius * body.growth(),
                        .presence = site.kept * presence(orbiter_rules(), radius, body.radius),
                        .parent = parent,
                        .lineage = lineage},
                       glare);
    if (sight != nullptr) sight->round = is_round(body.worlds.world_class);
    return sight;
  }

  void add_planets(const Sight& site, const System& system) {
    const bool planets = wants(family_of_planets(settings_.worlds));
    const bool moons =
        wants(Family::kMoon) && site.radius * sizes_of(settings_, Family::kMoon).y >= least_orbiter();
    for (int index = 0; index < system.planets && (planets || moons); ++index) {
      const Body planet = system.planet(index);
      if (Sight* sight = planets ? offer(site, planet, {site.id, index}, site.id) : nullptr)
        sight->precedence = precedence_of(planet, glm::dvec3(0), system.sun_radius());
      for (int number = 0; number < planet.moons && moons; ++number) {
        const Body moon = system.moon(planet, number);
        if (Sight* sight = offer(site, moon, {site.id, index, number}, planet.id))
          sight->precedence = precedence_of(moon, planet.place, planet.radius * planet.growth());
      }
    }
  }

  /// False if all that is searched lies inside a belt or outside it, as most views of a planet do.
  bool rocks_may_reach(const Sight& site, const OrbitalPlane& plane, const Body& belt) const {
    const Rect near = search_.rect.grown(search_.overhang * site.radius * System::Proportions::rock(0));
    const double middle = glm::length(belt.orbit.major);
    return plane.ring_may_meet(2 * middle - belt.radius, belt.radius,
                               Rect{near.low - site.centre, near.high - site.centre}.scaled(1 / site.radius));
  }

  void add_belt(const Sight& site, const System& system) {
    const Body belt = system.belt();
    const double radius = site.radius * belt.radius;
    add(site,
        {.id = belt.id,
         .centre = site.centre,
         .radius = radius,
         .presence = site.kept * kBeltRules.presence(settings_.scatter, radius),
         .parent = site.id,
         .lineage = {site.id, System::kBelt},
         .precedence = 0,
         .round = false},
        1);
    if (!rocks_may_reach(site, system.plane, belt)) return;
    for (int index = 0; index < System::kRocks; ++index) {
      const double rock_radius = site.radius * System::Proportions::rock(index);
      if (rock_radius < std::max(least_orbiter(), search_.present_only ? 1e-4 : 0)) break;
      if (rock_radius <= search_.most_radius)
        offer(site, system.rock(belt, index), {site.id, System::kBelt, index}, belt.id);
    }
  }

  const Systems& settings_;
  SceneClock clock_;
  const Search& search_;
  std::vector<Sight>& sights_;
  System::Proportions sizes_{settings_};
};

void find_bodies_at(const Systems& settings, const SceneClock& clock, const LayerView& layer_view,
                    const Search& search, std::vector<Sight>& sights) {
  const Scatter& scatter = settings.scatter;
  BodyFinder finder(settings, clock, search, sights);
  std::vector<Sight> sites;
  if (settings.fills_the_sky()) {
    const auto find = [&](const LayerView& from, const Search& wanted, std::vector<Sight>& found) {
      find_star_sites(from, scatter.in_galaxies, scatter.abundance, wanted, found);
    };
    ScatterRules rules = kSunRules;
    rules.size_in_galaxy = 1 / StarSite::kSystemShare;
    arrange_sights(scatter, rules, layer_view, finder.sites(layer_view.least_flux), find, sites);
  } else {
    scatter_sights(scatter, kSunRules, layer_view, finder.sites(layer_view.least_flux), sites);
  }
  constexpr double kEffortOfASystem = 600;
  if (search.family != Family::kSun) layer_view.spend(kEffortOfASystem * double(sites.size()));
  for (const Sight& site : sites) {
    if (site.radius >= layer_view.system_radii.x && site.radius < layer_view.system_radii.y)
      finder.add_bodies_of(site);
  }
}

}  // namespace

SunClass class_of_sun(const Systems& settings, uint64_t id) {
  if (settings.sun_class != SunClass::kAny) return settings.sun_class;
  return SystemSun::class_of(settings, settings.every_star ? id : System(settings, id).star_id);
}

double sun_radius_a_site(const Systems& settings) {
  return System::Proportions(settings).sun * StarSite::kSystemShare;
}

void find_bodies(const Systems& settings, const LayerView& layer_view, const Search& search,
                 std::vector<Sight>& sights) {
  const auto find = [&, clock = SceneClock::of(layer_view)](const LayerView& from, const Search& wanted,
                                                            std::vector<Sight>& found) {
    find_bodies_at(settings, clock, from, wanted, found);
  };
  if (!settings.fills_the_sky() || !layer_view.repeats()) return find(layer_view, search, sights);
  // A tile repeats each body by itself, since it may show a planet whose system is far larger than the tile.
  const size_t first = sights.size();
  repeat_in_tiles(settings.scatter, layer_view, search, find, sights);
  apply_mask(settings.scatter, layer_view, sights, first);
}

}  // namespace sky
