// The one star in the middle of a shell or of a system.
#include <numbers>

#include "sights/kinds/shell.hpp"
#include "sights/kinds/system.hpp"
#include "stars/sights/swarm.hpp"

namespace sky {

namespace {

// The light of each, in squares with its sight's radius as their side. A sun has about that of its disc.
constexpr double kWhiteDwarf = 2e-4;
constexpr double kNeutronStar = 3e-5;
constexpr double kSunLight = 2 * std::numbers::pi * System::kDisc * System::kDisc;

}  // namespace

double least_starry_radius(const Shells& /*settings*/, double least_flux) {
  return radius_for(least_flux, kWhiteDwarf);
}

size_t generate_within(const Shells& settings, const Sight& sight, double /*least_flux*/,
                       const Region& region, std::vector<Star>& stars) {
  const double light = Shell(settings, sight.id).form == Shells::Form::kRemnant ? kNeutronStar : kWhiteDwarf;
  add_star(sight.id, sight.centre, light * flux_of_square(sight) * sight.presence, region, stars);
  return 1;
}

double least_starry_radius(const Systems& settings, double least_flux) {
  return radius_for(least_flux, kSunLight * std::max(settings.brightness, 1e-9));
}

size_t generate_within(const Systems& settings, const Sight& sight, double /*least_flux*/,
                       const Region& region, std::vector<Star>& stars) {
  constexpr double kLargestPoint = 0.008;
  if (sight.parent != 0) return 1;
  // The glare lingers while the disc is small, as it would in a camera.
  const double glare = 1 - smooth(std::log2(sight.radius / kLargestPoint) / 3);
  const double flux =
      std::min<double>(kSunLight * flux_of_square(sight), kMaxFlux) * settings.brightness * glare * glare;
  add_star(System(settings, sight.id).star_id, sight.centre, flux * sight.presence, region, stars);
  return 1;
}

}  // namespace sky
