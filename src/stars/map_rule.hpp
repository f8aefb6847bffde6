// A star map places a star at a random point with a probability, called the density there. The map's shape
// gives the starting density, and each placed star subtracts f(d) from it at the distance d. The function f
// is the map's rule.
#pragma once

#include <vector>

#include "scene/layers/star_map.hpp"

namespace sky {

/// The rule f(d) of a recipe, with d in map units. It is zero from its last point on.
Curve rule_curve(const MapRecipe& recipe);

inline double curve_at(const Curve& curve, double distance) {
  if (distance < curve.front().x) return curve.front().y;
  for (size_t next = 1; next < curve.size(); ++next) {
    if (distance >= curve[next].x) continue;
    const glm::dvec2 before = curve[next - 1];
    if (before.y == curve[next].y) return before.y;
    return before.y + (curve[next].y - before.y) * (distance - before.x) / (curve[next].x - before.x);
  }
  return 0;
}

/// The starting density at a point. Beyond the map it is that of the nearest edge.
double shape_density(const MapRecipe& recipe, glm::dvec2 point);

/// Sums the rule over the placed stars near a point. The stars are kept in a grid whose cells are at least as
/// wide as the rule's range, so only nine cells are searched.
class Crowding {
 public:
  explicit Crowding(const MapRecipe& recipe);

  /// Where stars are tried: the map, and for corrected edges a margin around it.
  glm::dvec2 low() const { return low_; }
  glm::dvec2 size() const { return size_; }

  void add(glm::dvec2 point);
  /// `density` less what the stars near `point` subtract. Returns 0 as soon as nothing is left.
  double remaining(glm::dvec2 point, double density);
  /// How many distances have been measured so far, which `place_stars` limits.
  uint64_t effort() const { return effort_; }

 private:
  glm::ivec2 cell_of(glm::dvec2 point) const;
  double taken_by(glm::dvec2 star, glm::dvec2 point) const;

  Curve curve_;
  double range_;
  MapRecipe::Distance distance_;
  bool wraps_;
  glm::dvec2 low_{0};
  glm::dvec2 size_;
  glm::ivec2 cells_{1};
  glm::dvec2 cells_per_unit_{0};
  std::vector<std::vector<glm::dvec2>> grid_;
  uint64_t effort_ = 0;
};

}  // namespace sky
