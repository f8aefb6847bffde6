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
/// Longitude, to the right of straight ahead, and latitude.
glm::dvec2 bearing_of(glm::dvec3 direction);

/// All directions within an angle of one.
struct Cap {
  glm::dvec3 centre{0, 0, 1};
  double radius = kHalfTurn;

  Cap grown(double angle) const { return {centre, std::min(radius + angle, kHalfTurn)}; }
};

/// A direction, and the axes of a flat picture that is laid on the sphere there. It is laid
/// stereographically, so what is round in it stays round.
struct TangentFrame {
  glm::dvec3 ahead{0, 0, 1};
  glm::dvec3 right{1, 0, 0};

  /// Upright: its right is level.
  static TangentFrame at(glm::dvec2 bearing);

  bool operator==(const TangentFrame&) const = default;
  glm::dvec3 up() const { return glm::cross(ahead, right); }
  /// Carried to another direction by the shortest way, without turning.
  TangentFrame moved_to(glm::dvec3 direction) const;

  glm::dvec3 direction(glm::dvec2 place) const;
  glm::dvec2 place(glm::dvec3 direction) const;
  /// The part of its picture that holds all of `cap` within `reach` of the centre. May be empty.
  Rect cover(const Cap& cap, double reach) const;
};

/// The sphere is pieced together from six flat skies, which lie around it as the faces of a cube do. Each is
/// laid on by Lambert's azimuthal projection, which keeps areas. The first is straight ahead.
class Chart {
 public:
  static constexpr int kCount = 6;
  /// How far from its centre a chart owns directions: to a corner of the cube.
  static constexpr double kOwnReach = 0.956;

  explicit Chart(int number);

  const TangentFrame& centre() const { return centre_; }
  glm::dvec3 direction(glm::dvec2 place) const;
  glm::dvec2 place(glm::dvec3 direction) const;
  /// A direction belongs to the nearest chart alone.
  bool owns(glm::dvec3 direction) const { return shortfall(direction) <= 0; }
  /// The share of its noise at a direction, before all are scaled to keep the variance. It falls from 1 at
  /// the chart's border to 0 about `width` beyond. The counterpart of sphere/charts.glsl.
  double weight(glm::dvec3 direction, double width) const;
  /// The part of the chart that holds all of `cap` within `reach` of the centre. May be empty.
  Rect cover(const Cap& cap, double reach) const;

 private:
  double shortfall(glm::dvec3 direction) const;

  TangentFrame centre_;
};

}  // namespace sky
