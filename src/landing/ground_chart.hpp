#pragma once

#include <glm/glm.hpp>

namespace sky {

/// A flat map of the ground, on which a landscape's texels lie: the stereographic projection around the
/// middle of one face of a cube. It reaches far beyond that face, so one picture never needs two.
///
/// A landscape is worked out on a globe of the Earth's size, whatever its world's own, and its lengths are in
/// km on that globe. Directions have the axes of the ground.
class GroundChart {
 public:
  /// The one whose face holds this direction.
  explicit GroundChart(glm::dvec3 up = {0, 0, 1});
  bool operator==(const GroundChart&) const = default;

  glm::dvec2 place_of(glm::dvec3 up) const;
  glm::dvec3 up_at(glm::dvec2 place) const;
  /// Its x, its y, and the middle of its face.
  const glm::dmat3& axes() const { return axes_; }

 private:
  glm::dmat3 axes_{0};
};

}  // namespace sky
