// Where names go on the sky. All lengths are in the window's units, with y down.
#pragma once

#include <optional>
#include <vector>

#include "world/view.hpp"

namespace sky {

/// Finds each name a place that no other name has, and that no lane of a star map runs through.
class LabelLayout {
 public:
  struct Spot {
    Rect box;
    bool on_lane = false;  ///< No place was clear of lanes, so the name needs a backing to be read.
  };

  explicit LabelLayout(glm::dvec2 window);

  /// Call it before the names are placed.
  void add_lane(glm::dvec2 from, glm::dvec2 to);
  /// Takes the place that is `gap` below a point, unless another name has it.
  std::optional<Spot> place_below(glm::dvec2 point, glm::dvec2 size, double gap);
  /// Takes the best of the eight places around a point.
  std::optional<Spot> place_around(glm::dvec2 point, glm::dvec2 size, double gap);

 private:
  struct Segment {
    glm::dvec2 from, to;
  };

  template <class Visit>
  void for_each_cell(const Rect& box, Visit visit);
  bool is_on_lane(const Rect& box);
  bool is_free(const Rect& box) const;

  glm::ivec2 cell_counts_;
  std::vector<std::vector<Segment>> cells_;  // A grid over the window, with the lanes that cross each cell.
  std::vector<Rect> taken_;
};

}  // namespace sky
