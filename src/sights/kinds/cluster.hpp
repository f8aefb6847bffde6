#pragma once

#include <array>

#include "scene/layers/clusters.hpp"
#include "sights/sight.hpp"

namespace sky {

/// One cluster's own make. Lengths are in its radii, and light in white squares of that side.
/// Its stars stand in order of rank, the brightest first. Those too faint to be drawn are its glow.
struct Cluster {
  /// A star with less flux than this, in white pixels at 1080p, is all glow; with twice this, all star.
  static constexpr double kFaintestFlux = 0.06;

  /// One of the few great stars of an open cluster. They light its wisps.
  struct Leader {
    glm::dvec2 place{0};
    double light = 0;
  };

  Cluster(const Clusters& settings, uint64_t id);

  bool open;
  bool aged = false;  ///< An open cluster that has lost its dust, and whose blue stars have become giants.
  glm::dvec2 axis;    ///< The way that its wisps are combed.
  double core;        ///< Plummer's a.
  double count;       ///< Of stars, without the leaders.
  double light;       ///< Of those stars together.
  double wisps = 0;
  std::array<Leader, 7> leaders{};

  /// The share of the stars in a unit of area. The counterpart of cluster/cluster.frag.
  double density(glm::dvec2 point) const;
  double light_of(double rank) const;
  /// How many stars are drawn when a light of 1 is this much flux.
  double drawn_count(double flux_of_one) const;
  /// How much of a star with this flux is drawn as a star.
  static double drawn_share(double flux) { return smooth(flux / kFaintestFlux - 1); }
  /// The light that is left for the glow.
  double glow(double flux_of_one) const;
  /// Makes `density` sum to 1.
  double peak_density() const { return peak_density_; }

 private:
  double head_;  // So many stars are about as bright as the first.
  double first_light_;
  double peak_density_;
};

}  // namespace sky
