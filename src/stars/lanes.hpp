// Lanes between the stars of a map. They are edges of the Delaunay triangulation, so no two cross.
#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <span>
#include <vector>

namespace sky {

/// A route between two stars, which are given by their numbers. `from` is the lower number.
struct Lane {
  uint32_t from = 0;
  uint32_t to = 0;
  double length = 0;
};

/// All the lanes that a map can have, ranked so that any density of lanes is a prefix of the list.
class LaneWeb {
 public:
  LaneWeb() = default;
  /// Places lie from 0 to `extent` on both axes.
  LaneWeb(std::span<const glm::dvec2> places, double extent);

  /// The lanes at a `density` from 0 to 1. At 0 they are the minimum spanning tree, which just connects all
  /// the stars. A higher density only ever adds lanes.
  std::span<const Lane> at(double density) const;

 private:
  std::vector<Lane> lanes_;  // The tree, and then the others from the most useful on.
  size_t in_tree_ = 0;
};

}  // namespace sky
