#include "render/sights/cluster_painter.hpp"

#include "sights/kinds/cluster.hpp"
#include "stars/star_color.hpp"

namespace sky {
namespace {

/// That of the stars that it stands for.
glm::vec3 glow_color(const Clusters& settings, const Cluster& cluster) {
  return star_color(settings.look, cluster.open ? 200 : 80) * float(settings.look.intensity);
}

}  // namespace

std::optional<FieldTraits> ClusterPainter::traits(const Layer& layer) const {
  return layer.as<Clusters>() != nullptr ? std::optional(glowing()) : std::nullopt;
}

SightPainter::Outline ClusterPainter::describe(const Layer& layer, const Sight& sight,
                                               SightValues& values) const {
  constexpr std::array kLeaderNames{"leader_0", "leader_1", "leader_2", "leader_3",
                                    "leader_4", "leader_5", "leader_6"};
  const Clusters& settings = *layer.as<Clusters>();
  const Cluster cluster(settings, sight.id);
  values.add("core", cluster.core);
  values.add("peak", glow_color(settings, cluster) *
                         float(cluster.glow(flux_of_square(sight)) * cluster.peak_density()));
  values.add("wisp_color", to_linear(settings.wisp_color) * float(cluster.wisps));
  for (size_t index = 0; index < kLeaderNames.size(); ++index) {
    const Cluster::Leader& leader = cluster.leaders[index];
    values.add(kLeaderNames[index], glm::vec3(in_frame_of(cluster.axis, leader.place), leader.light));
  }
  return {"cluster/cluster.frag", cluster.axis};
}

glm::vec3 ClusterPainter::radiance(const Layer& layer, const Sight& sight) const {
  const Clusters& settings = *layer.as<Clusters>();
  return glow_color(settings, Cluster(settings, sight.id)) * float(settings.radiance * settings.brightness);
}

}  // namespace sky
