#include "sights/kinds/cluster.hpp"
#include "stars/sights/swarm.hpp"

namespace sky {
namespace {

/// A globular cluster's brightest stars are orange giants. Then come blue ones that burn helium, among the
/// yellow rest. An open cluster is blue, the more so the brighter the star, but for a few red giants.
double cluster_shade(const Cluster& cluster, const SwarmStar& star) {
  const double roll = unit_bits(star.id, 32, 16);
  const double spread = unit_bits(star.id, 0, 8);
  const double standing = star.rank / cluster.count;
  if (cluster.open)
    return roll < 0.07 ? 0.05 + 0.1 * spread : 0.95 - 0.45 * std::sqrt(standing) * spread - 0.1 * spread;
  if (standing < 0.008 * roll) return 0.07 + 0.16 * spread;
  return roll < 0.16 ? 0.82 + 0.15 * spread : 0.25 + 0.25 * spread;
}

/// A bright star's round body ends short of its profile, and loses about a tenth of its light there.
constexpr double kBodyLoss = 0.11;
double made_up(double flux) { return flux * (1 + kBodyLoss * flux / (flux + 8)); }

}  // namespace

double least_starry_radius(const Clusters& settings, double least_flux) {
  // No star has more than this share of the light of its cluster's square.
  const double most_light = 0.002 * std::max(settings.brightness / std::min(settings.richness, 1.0), 1e-9);
  return radius_for(least_flux, most_light);
}

size_t generate_within(const Clusters& settings, const Sight& sight, double least_flux, const Region& region,
                       std::vector<Star>& stars) {
  if (sight.presence == 0) return 0;
  const Cluster cluster(settings, sight.id);
  const double scale = flux_of_square(sight);
  for (size_t index = 0; index < cluster.leaders.size(); ++index) {
    const Cluster::Leader& leader = cluster.leaders[index];
    add_star(with_shade(hash(~sight.id, index), 0.96), sight.centre + sight.radius * leader.place,
             made_up(leader.light * scale * sight.presence), region, stars);
  }
  const double faintest = std::max(least_flux / (1 + kBodyLoss) / sight.presence, Cluster::kFaintestFlux);
  const double count = cluster.drawn_count(scale * Cluster::kFaintestFlux / faintest);
  const auto density = [&](glm::dvec2 point) { return cluster.density(point); };
  return visit_swarm(sight, region, count, density, [&](const SwarmStar& star) {
    const double flux = cluster.light_of(star.rank) * scale;
    add_star(with_shade(star.id, cluster_shade(cluster, star)), sight.centre + sight.radius * star.point,
             made_up(flux * Cluster::drawn_share(flux) * sight.presence), region, stars);
  });
}

}  // namespace sky
