// Directions in the whole sky. x is to the right, y is up and z is ahead; angles are in radians.
#pragma once

#include <glm/geometric.hpp>
#include <glm/vec3.hpp>
#include <numbers>

#include "world/view.hpp"

namespace sky {

inline constexpr double kHalfTurn = std::numbers::pi;
inline constexpr double kTurn = 2 * kHalfTurn;

double angle_between(glm::dvec3 one, glm::dvec3 other);
/// The bearing of a direction: its longitude, to the right of straight ahead, and its latitude.
glm::dvec2 bearing_of(glm::dvec3 direction);

/// A spherical cap: all the directions within the angle `radius` of `centre`.
struct Cap {
  glm::dvec3 centre{0, 0, 1};
  double radius = kHalfTurn;

  Cap grown(double angle) const { return {centre, std::min(radius + angle, kHalfTurn)}; }
};

/// A direction, and the axes of a flat picture that touches the sphere there. The picture is laid on the
/// sphere by stereographic projection, so circles in it stay circles.
struct TangentFrame {
  glm::dvec3 ahead{0, 0, 1};
  glm::dvec3 right{1, 0, 0};

  /// The upright frame at a bearing, whose `right` is horizontal.
  static TangentFrame at(glm::dvec2 bearing);

  bool operator==(const TangentFrame&) const = default;
  glm::dvec3 up() const { return glm::cross(ahead, right); }
  /// This frame, carried to another direction along the shortest arc without turning (parallel transport).
  TangentFrame moved_to(glm::dvec3 direction) const;

  /// These two convert between a place in the flat picture and a direction.
  glm::dvec3 direction(glm::dvec2 place) const;
  glm::dvec2 place(glm::dvec3 direction) const;
  /// A rectangle of the flat picture that holds as much of `cap` as lies within `reach` of the centre. It may
  /// be empty.
  Rect cover(const Cap& cap, double reach) const;
};

/// One of the six flat skies from which the sphere is pieced together. They lie around it as the faces of a
/// cube do, and chart 0 is straight ahead. Each is laid on by Lambert's azimuthal projection, which keeps
/// areas, so the density of stars is even.
class Chart {
 public:
  static constexpr int kCount = 6;
  /// The greatest angle from a chart's centre at which it owns a direction, which is at a corner of the cube.
  static constexpr double kOwnReach = 0.956;

  explicit Chart(int number);

  const TangentFrame& centre() const { return centre_; }
  glm::dvec3 direction(glm::dvec2 place) const;
  glm::dvec2 place(glm::dvec3 direction) const;
  /// A direction belongs to the nearest chart alone.
  bool owns(glm::dvec3 direction) const { return shortfall(direction) <= 0; }
  /// The weight of this chart's noise in a direction, before all charts' weights are scaled to keep the
  /// variance. It falls from 1 at the chart's border to 0 about `width` beyond, as in sphere/charts.glsl.
  double weight(glm::dvec3 direction, double width) const;
  /// The part of the chart that holds all of `cap` within `reach` of the centre. May be empty.
  Rect cover(const Cap& cap, double reach) const;

 private:
  /// How much nearer `direction` is to the nearest chart's centre than to this one's, as a difference of
  /// cosines. It is 0 where this chart is the nearest.
  double shortfall(glm::dvec3 direction) const;

  TangentFrame centre_;
};

}  // namespace sky
