#pragma once

#include <glm/vec3.hpp>
#include <map>

#include "sights/placing/site_lattice.hpp"

namespace sky {

/// The large-scale structure of a universe, as one view has it: clusters, joined by filaments and walls, with
/// voids between.
///
/// Every fourth level of the lattice has a web, with one cluster in each of its cells. The giant at the heart
/// of a rich cluster is a site three levels finer, and the galaxies of that level and the next three follow
/// the web. Sharing one web among four sizes of galaxy is what makes it show.
class CosmicWeb {
 public:
  struct Place {
    double density = 0;  ///< From 0 in a void to about 1.
    double cluster = 0;  ///< From 0 to 1: how far it is within one.
  };

  /// The lattices must outlive this.
  CosmicWeb(LatticeLevels& lattices, uint64_t salt) : lattices_(lattices), salt_(hash_text(salt, "web")) {}

  /// For a galaxy of this level, at a point on screen.
  Place at(int level, glm::dvec2 point);
  /// Whether the site of a cell, which is counted from the view's centre, is the giant of a cluster.
  bool is_heart(int level, glm::i64vec2 cell);
  /// Where in that cell the giant lies.
  glm::dvec2 place_of_heart(int level, glm::i64vec2 cell);
  /// The linear light of the galaxies that are too small to be told apart.
  glm::vec3 glow_at(glm::dvec2 point);

 private:
  /// Lengths are in the cells of the web, from the corner of the cell that it has been gathered for.
  struct Cluster {
    glm::dvec2 centre;
    double radius;
  };
  struct Strand {
    glm::dvec2 start, way;
    double bow, width, density, phase;
  };
  struct Surroundings {
    std::vector<Cluster> clusters;
    std::vector<Strand> strands;
  };

  uint64_t bits_of(int web_level, glm::i64vec2 cell);
  /// The cell of its giant, among the 8 by 8 that a cell of the web has.
  static glm::i64vec2 heart_in(uint64_t bits);
  Cluster cluster_of(int web_level, glm::i64vec2 cell);
  const Surroundings& surroundings_of(int web_level, glm::i64vec2 cell);
  /// Up to 1. A web is thin in the voids of the next larger one.
  double strength_of(int web_level, glm::dvec2 point);
  /// `blur` widens every feature.
  Place in_web(int web_level, glm::dvec2 point, double blur);

  LatticeLevels& lattices_;
  uint64_t salt_;
  std::map<std::tuple<int, int64_t, int64_t>, Surroundings> surroundings_;
};

}  // namespace sky
