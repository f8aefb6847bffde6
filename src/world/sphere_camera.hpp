#pragma once

#include <glm/vec4.hpp>
#include <vector>

#include "world/sphere.hpp"

namespace sky {

/// How a picture shows the sphere. Places on it count from its centre, in what is a radian there.
class SphereCamera {
 public:
  /// Equirectangular: a place is a bearing.
  static SphereCamera panorama() { return {}; }
  /// A camera's picture, which spans `angle` from its top to its bottom.
  static SphereCamera camera(const TangentFrame& facing, double angle);

  bool operator==(const SphereCamera&) const = default;

  double height() const { return height_; }
  glm::dvec3 direction(glm::dvec2 place) const;
  /// Those of a lattice of places, in rows from the bottom.
  void directions(glm::dvec2 first, double step, glm::ivec2 count, std::vector<glm::vec4>& found) const;
  /// Holds all that a rectangle of the picture shows.
  Cap cap_of(const Rect& part) const;
  /// Appends rectangles, none overlapping, that hold all of `cap` that the rectangle `part` shows.
  void add_boxes(const Cap& cap, const Rect& part, std::vector<Rect>& boxes) const;

 private:
  void add_panorama_boxes(const Cap& cap, const Rect& part, std::vector<Rect>& boxes) const;
  Rect camera_box(const Cap& cap) const;

  bool is_panorama_ = true;
  TangentFrame facing_;
  double height_ = kHalfTurn;
};

}  // namespace sky
