#include <fmt/format.h>

#include "scene/star_color.hpp"
#include "sights/kinds/cluster.hpp"
#include "sights/kinds/kinds.hpp"
#include "sights/placing/sites.hpp"
#include "sights/swarm.hpp"

namespace sky {
namespace {

const ScatterRules kClusterRules{.first_site = 0.2, .appears = 0.006, .dissolves = 1.2};

/// That of the stars that it stands for.
glm::vec3 glow_color(const Clusters& settings, const Cluster& cluster) {
  return star_color(settings.look, cluster.open && !cluster.aged ? 200 : 80) * float(settings.look.intensity);
}

/// A globular cluster's brightest stars are orange giants. Then come blue ones that burn helium, among the
/// yellow rest. An open cluster is blue, the more so the brighter the star, but for a few red giants. An old
/// one is yellow, with many giants and a few blue stragglers.
double cluster_shade(const Cluster& cluster, const SwarmStar& star) {
  const double roll = unit_bits(star.id, 32, 16);
  const double spread = unit_bits(star.id, 0, 8);
  const double standing = star.rank / cluster.count;
  if (cluster.aged && standing < 0.05 * roll) return 0.03 + 0.15 * spread;
  if (cluster.aged) return roll < 0.08 ? 0.85 : 0.3 + 0.35 * spread;
  if (cluster.open)
    return roll < 0.07 ? 0.05 + 0.1 * spread : 0.95 - 0.45 * std::sqrt(standing) * spread - 0.1 * spread;
  if (standing < 0.008 * roll) return 0.07 + 0.16 * spread;
  return roll < 0.16 ? 0.82 + 0.15 * spread : 0.25 + 0.25 * spread;
}

/// A bright star's round body ends short of its profile, and loses about a tenth of its light there.
constexpr double kBodyLoss = 0.11;
double made_up(double flux) { return flux * (1 + kBodyLoss * flux / (flux + 8)); }

class ClusterKind final : public SightKind {
 public:
  explicit ClusterKind(const Clusters& settings) : settings_(settings) {}

  void find(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights) const override {
    // Open clusters are born in the gas of the arms. Globular ones are old, and swarm through the halo too.
    ScatterRules rules = kClusterRules;
    rules.suitability = [this](uint64_t id, const Habitat& habitat) {
      const Cluster cluster(settings_, id);
      if (cluster.aged) return habitat.crowding;
      return cluster.open ? 1.5 * habitat.gas
                          : 0.8 * (1 - habitat.youth) * (1 - std::min(habitat.gas * 1.5, 0.8));
    };
    scatter_sights(settings_.scatter, rules, layer_view, search, sights);
  }

  double least_painted_radius() const override { return 0; }

  std::vector<Family> families() const override { return {Family::kCluster}; }
  Family family(const Sight& /*sight*/) const override { return Family::kCluster; }
  std::optional<Orbit> orbit(const Sight& /*sight*/) const override { return std::nullopt; }

  Description describe(const Sight& sight) const override {
    const Cluster cluster(settings_, sight.id);
    const double round = cluster.count > 5000 ? 1000 : 10;
    const std::string count = fmt::format("about {:.0f}", std::round(cluster.count / round) * round);
    if (!cluster.open) {
      const char* core = cluster.core < 0.12   ? "collapsed"
                         : cluster.core < 0.17 ? "dense"
                         : cluster.core < 0.21 ? "close"
                                               : "loose";
      return {"Globular cluster", {{"Stars", count}, {"Age", "old and yellow"}, {"Core", core}}, "globular"};
    }
    if (cluster.aged)
      return {"Old open cluster", {{"Stars", count}, {"Age", "old, with orange giants"}}, "old-open"};
    const char* wisps = cluster.wisps > 1.1 ? "bright" : cluster.wisps > 0 ? "thin" : "none";
    return {"Open cluster", {{"Stars", count}, {"Age", "young and blue"}, {"Wisps", wisps}}, "open"};
  }

  SinglePlacing single_placing(const Sight& sight) const override {
    return {sight.id, sight.centre, sight.radius};
  }

  bool is_solid() const override { return false; }
  double body_share(const Sight& /*sight*/) const override { return 0; }

  SightShader paint(const Sight& sight, ShaderValues& values) const override {
    constexpr std::array kLeaderNames{"leader_0", "leader_1", "leader_2", "leader_3",
                                      "leader_4", "leader_5", "leader_6"};
    const Cluster cluster(settings_, sight.id);
    values.add("core", cluster.core);
    values.add("peak", glow_color(settings_, cluster) *
                           float(cluster.glow(flux_of_square(sight)) * cluster.peak_density()));
    values.add("wisp_color", to_linear(settings_.wisp_color) * float(cluster.wisps));
    for (size_t index = 0; index < kLeaderNames.size(); ++index) {
      const Cluster::Leader& leader = cluster.leaders[index];
      values.add(kLeaderNames[index], glm::vec3(in_frame_of(cluster.axis, leader.place), leader.light));
    }
    return {"cluster/cluster.frag", cluster.axis};
  }

  glm::vec3 radiance(const Sight& sight) const override {
    return glow_color(settings_, Cluster(settings_, sight.id)) *
           float(settings_.radiance * settings_.brightness);
  }

  double least_starry_radius(double least_flux) const override {
    // No star has more than this share of the light of its cluster's square.
    const double most_light =
        0.002 * std::max(settings_.brightness / std::min(settings_.richness, 1.0), 1e-9);
    return radius_for(least_flux, most_light);
  }

  void add_stars(const Sight& sight, double least_flux, const Rect& rect,
                 std::vector<Star>& stars) const override {
    if (sight.presence == 0) return;
    const Cluster cluster(settings_, sight.id);
    const double scale = flux_of_square(sight);
    for (size_t index = 0; index < cluster.leaders.size(); ++index) {
      const Cluster::Leader& leader = cluster.leaders[index];
      add_star(with_shade(hash(~sight.id, index), cluster.aged ? 0.08 : 0.96),
               sight.centre + sight.radius * leader.place, made_up(leader.light * scale * sight.presence),
               rect, stars);
    }
    const double faintest = std::max(least_flux / (1 + kBodyLoss) / sight.presence, Cluster::kFaintestFlux);
    const double count = cluster.drawn_count(scale * Cluster::kFaintestFlux / faintest);
    const auto density = [&](glm::dvec2 point) { return cluster.density(point); };
    visit_swarm(sight, rect, count, density, [&](const SwarmStar& star) {
      const double flux = cluster.light_of(star.rank) * scale;
      add_star(with_shade(star.id, cluster_shade(cluster, star)), sight.centre + sight.radius * star.point,
               made_up(flux * Cluster::drawn_share(flux) * sight.presence), rect, stars);
    });
  }

 private:
  const Clusters& settings_;
};

}  // namespace

std::unique_ptr<SightKind> make_kind(const Clusters& settings) {
  return std::make_unique<ClusterKind>(settings);
}

}  // namespace sky
