// Lanes between the stars of a map. They are edges of the Delaunay triangulation, so no two cross.
#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <span>
#include <vector>

namespace sky {

/// Between two stars, by their numbers. `from` is the lower.
struct Lane {
  uint32_t from = 0;
  uint32_t to = 0;
  double length = 0;
};

class LaneWeb {
 public:
  LaneWeb() = default;
  /// Places lie from 0 to `extent` on both axes.
  LaneWeb(std::span<const glm::dvec2> places, double extent);

  /// At 0, the shortest tree that strands no star. A higher density, up to 1, only ever adds lanes.
  std::span<const Lane> at(double density) const;

 private:
  std::vector<Lane> lanes_;  // The tree, and then the others from the most useful on.
  size_t in_tree_ = 0;
};

}  // namespace sky
