// The one star in the middle of a shell or of a system.
#include <numbers>

#include "sights/kinds/shell.hpp"
#include "sights/kinds/system.hpp"
#include "stars/sights/swarm.hpp"

namespace sky {

size_t generate(const Shells& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars) {
  constexpr double kWhiteDwarf = 2e-4, kNeutronStar = 3e-5;
  const std::vector<Sight> sights =
      sights_near(settings, vantage, region, radius_for(vantage.least_flux, kWhiteDwarf));
  for (const Sight& sight : sights) {
    const double light =
        Shell(settings, sight.id).form == Shells::Form::kRemnant ? kNeutronStar : kWhiteDwarf;
    add_star(sight.id, sight.centre, light * flux_of_square(sight) * sight.presence, region, stars);
  }
  return sights.size();
}

size_t generate(const Systems& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars) {
  constexpr double kLight = 2 * std::numbers::pi * System::kDisc * System::kDisc;  // About that of its disc.
  constexpr double kLargestPoint = 0.008;
  const std::vector<Sight> sights =
      sights_near(settings, vantage, region,
                  radius_for(vantage.least_flux, kLight * std::max(settings.brightness, 1e-9)));
  for (const Sight& sight : sights) {
    if (sight.parent != 0) continue;
    // The glare lingers while the disc is small, as it would in a camera.
    const double glare = 1 - smooth(std::log2(sight.radius / kLargestPoint) / 3);
    const double flux =
        std::min<double>(kLight * flux_of_square(sight), kMaxFlux) * settings.brightness * glare * glare;
    add_star(System(settings, sight.id).star_id, sight.centre, flux * sight.presence, region, stars);
  }
  return sights.size();
}

}  // namespace sky
