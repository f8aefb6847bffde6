#pragma once

#include <glm/vec4.hpp>
#include <vector>

#include "world/sphere.hpp"

namespace sky {

/// The projection by which a picture shows the sphere: a panorama, or a perspective camera. It looks
/// from the sphere's centre, and so has a direction but no position. A place in the
/// picture is measured from the picture's centre, in units that span one radian at that centre.
class SphereCamera {
 public:
  /// An equirectangular panorama, in which a place is a longitude and a latitude.
  static SphereCamera panorama() { return {}; }
  /// A part of that, which goes all the way round in a picture whose width over its height is `shape`.
  static SphereCamera band(double shape) {
    SphereCamera own;
    own.height_ = 2 * kHalfTurn / shape;
    return own;
  }
  /// A perspective camera, whose picture spans `angle` from its top to its bottom.
  static SphereCamera camera(const TangentFrame& facing, double angle);

  bool operator==(const SphereCamera&) const = default;

  /// This projection, for a viewer whose straight ahead is `facing`.
  SphereCamera turned_to(const TangentFrame& facing) const;

  double height() const { return height_; }
  glm::dvec3 direction(glm::dvec2 place) const;
  /// Fills `found` with the directions of a grid of places, in rows from the bottom.
  void directions(glm::dvec2 first, double step, glm::ivec2 count, std::vector<glm::vec4>& found) const;
  /// A cap that holds everything that the rectangle `part` of the picture shows.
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
