// The brightest stars of galaxies: blue giants along the arms, and red ones among the old stars.
#include <glm/geometric.hpp>

#include "sights/kinds/galaxy.hpp"
#include "stars/sights/swarm.hpp"

namespace sky {
namespace {

constexpr double kGiantsLight = 6e-4;  ///< The light of the star of rank r is this over r + kGiantsHead.
constexpr double kGiantsHead = 150;
constexpr double kFaintestGiant = 0.05;  ///< In flux. Fainter ones are part of the glow.
constexpr double kMostGiants = 150'000;

double giants_at(const Galaxy& galaxy, glm::dvec2 point) {
  const bool old = galaxy.form == Galaxies::Form::kElliptical;
  const double across = glm::dot(point, {-galaxy.axis.y, galaxy.axis.x}) * galaxy.hand;
  const glm::dvec2 disc(glm::dot(point, galaxy.axis),
                        across / galaxy.squash(old ? galaxy.bulge_roundness : 0.06));
  const double radius = glm::length(disc);
  if (radius >= 1) return 0;
  if (old) return 4 * exact_exp2(-radius / 0.2) * (1 - radius);
  const double arm = std::lerp(galaxy.arm_at(disc), 0.3, 0.6 * galaxy.raggedness);
  // Edge on, dust hides most of them.
  const double unhidden = (0.25 + 0.75 * smooth(galaxy.facing / 0.4)) / galaxy.squash(0.06);
  return 5 * (0.06 + arm) * exact_exp2(-radius / 0.35) * smooth(radius / 0.2) * smooth((1 - radius) / 0.45) *
         unhidden;
}

}  // namespace

double least_starry_radius(const Galaxies& settings, double least_flux) {
  return radius_for(std::max(kFaintestGiant, least_flux),
                    kGiantsLight / kGiantsHead * std::max(settings.brightness, 1e-9));
}

size_t generate_within(const Galaxies& settings, const Sight& sight, double least_flux, const Region& region,
                       std::vector<Star>& stars) {
  const Galaxy galaxy(settings, sight.id);
  const double blue_share = galaxy.form == Galaxies::Form::kElliptical ? 0 : 0.7;
  // The stars outlast the glow, so that a galaxy dissolves into a field of them.
  const double light = kGiantsLight * flux_of_square(sight) * settings.brightness * std::sqrt(sight.presence);
  const double count = std::min(light / std::max(kFaintestGiant, least_flux) - kGiantsHead, kMostGiants);
  const auto density = [&](glm::dvec2 point) { return giants_at(galaxy, point); };
  return visit_swarm(sight, region, count, density, [&](const SwarmStar& star) {
    const double flux = light / (star.rank + kGiantsHead);
    const double shown = smooth(flux / kFaintestGiant - 1) * smooth(2 - 2 * star.rank / kMostGiants);
    const double roll = unit_bits(star.id, 32, 16);
    const double shade = 0.3 * unit_bits(star.id, 0, 8) + (roll < blue_share ? 0.7 : 0.08);
    add_star(with_shade(star.id, shade), sight.centre + sight.radius * star.point, flux * shown, region,
             stars);
  });
}

}  // namespace sky
