#include "sights/kinds/system_sights.hpp"

#include "sights/solid_bodies.hpp"
#include "sights/universe/star_sites.hpp"

namespace sky {
namespace {

const ScatterRules kSunRules{.first_site = 0.6, .appears = 0.0006, .dissolves = 1.6, .prominent = 0.1};
const ScatterRules kOrbiterRules{.appears = 0.0028, .dissolves = kPlanetRules.dissolves};
/// Planets of the wide layout are small, and show from the size of a pixel on.
const ScatterRules kSmallOrbiterRules{.appears = 0.0007, .dissolves = kPlanetRules.dissolves};

class BodyFinder {
 public:
  BodyFinder(const Systems& settings, const Search& search, std::vector<Sight>& sights)
      : settings_(settings), search_(search), sights_(sights) {}

  /// The sites that could hold what the search asks for.
  Search sites() const {
    const double most = most_size_over_site(settings_.worlds);
    const double largest = wants(Family::kSun)      ? sizes_.sun
                           : wants(Family::kPlanet) ? most * sizes_.most_planet
                                                    : sizes_.most_moon;
    const double smallest = wants(Family::kMoon) && settings_.moons > 0 ? sizes_.least_moon
                            : search_.family == Family::kSun            ? sizes_.sun
                                                                        : sizes_.least_planet / most;
    Search sites{search_.rect, search_.least_radius / largest, search_.most_radius / smallest, false,
                 1 + (most - 1) * sizes_.most_planet};
    sites.level = search_.level;
    if (search_.present_only && !settings_.scatter.single()) {
      const double faintest = settings_.every_star ? StarSite::kFaintest * StarSite::kSystemShare
                                                   : kSunRules.appears / sizes_.sun;
      sites.least_radius = std::max(sites.least_radius, faintest);
      sites.most_radius = std::min(
          sites.most_radius, (settings_.worlds.solid ? kSolidBodyGone : kOrbiterRules.gone()) / smallest);
    }
    return sites;
  }

  void add_bodies_of(const Sight& site) {
    if (wants(Family::kSun)) offer(site, {.id = site.id, .radius = sizes_.sun}, {}, 0);
    const double largest_planet = site.radius * sizes_.most_planet * most_size_over_site(settings_.worlds);
    if (search_.family == Family::kSun || largest_planet < least_orbiter()) return;
    const System system(settings_, site.id);
    for (int index = 0; index < system.planets; ++index) {
      const System::Body planet = system.planet(index);
      if (wants(Family::kPlanet)) offer(site, planet, {site.id, index}, site.id);
      if (!wants(Family::kMoon) || site.radius * sizes_.most_moon < least_orbiter()) continue;
      for (int moon = 0; moon < planet.moons; ++moon)
        offer(site, system.moon(planet, moon), {site.id, index, moon}, planet.id);
    }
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
  double presence(bool sun, double radius, double share) const {
    const ScatterRules& rules = sun ? kSunRules : orbiter_rules();
    if (sun && settings_.fills_the_sky() && radius < rules.dissolves)
      return smooth((radius / sun_radius_a_site(settings_) / StarSite::kFaintest - 1) / 0.8);
    if (settings_.worlds.solid && radius > 1) return presence_of_solid_body(radius);
    return rules.presence(settings_.scatter, radius, share);
  }

  void offer(const Sight& site, const System::Body& body, const Lineage& lineage, uint64_t parent) {
    const bool sun = lineage.planet < 0;
    const glm::dvec2 centre = site.centre + site.radius * body.place;
    double radius = site.radius * body.radius;
    const double shown =
        (sun && settings_.fills_the_sky() ? site.presence : site.kept) * presence(sun, radius, body.radius);
    if (!sun && lineage.moon < 0)
      radius *= size_over_site(settings_.worlds, body.id, settings_.scatter.straying());
    if (!search_.reaches(centre, radius, sun ? System::kGlare : 1) || (shown == 0 && search_.present_only))
      return;
    sights_.push_back(
        {body.id, centre, radius, shown, site.level, parent, lineage, site.kept, site.holds_still});
  }

  const Systems& settings_;
  const Search& search_;
  std::vector<Sight>& sights_;
  System::Proportions sizes_{settings_};
};

}  // namespace

double sun_radius_a_site(const Systems& settings) {
  return System::Proportions(settings).sun * StarSite::kSystemShare;
}

void find_bodies(const Systems& settings, const LayerView& layer_view, const Search& search,
                 std::vector<Sight>& sights) {
  const Scatter& scatter = settings.scatter;
  if (settings.fills_the_sky() && layer_view.repeats()) {
    // A tile repeats each body by itself, since it may show a planet whose system is far larger than the
    // tile.
    const size_t first = sights.size();
    repeat_in_tiles(
        scatter, layer_view, search, [&](auto&&... arguments) { find_bodies(settings, arguments...); },
        sights);
    return apply_mask(scatter, layer_view, sights, first);
  }
  BodyFinder finder(settings, search, sights);
  thread_local std::vector<Sight> sites;  // There are thousands in every frame.
  sites.clear();
  if (settings.fills_the_sky()) {
    const auto find = [&](const LayerView& from, const Search& wanted, std::vector<Sight>& found) {
      find_star_sites(from, scatter.in_galaxies, scatter.abundance, wanted, found);
    };
    arrange_sights(scatter, kSunRules, layer_view, finder.sites(), find, sites);
  } else {
    scatter_sights(scatter, kSunRules, layer_view, finder.sites(), sites);
  }
  for (const Sight& site : sites) finder.add_bodies_of(site);
}

}  // namespace sky
