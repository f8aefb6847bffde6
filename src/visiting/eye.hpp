#pragma once

#include <glm/trigonometric.hpp>

#include "visiting/neighbourhood.hpp"

namespace sky {

/// A BodyCamera as a place and three axes, in the space of its Neighbourhood. That space does not turn with
/// the ground, so an eye that holds still has a sky that holds still. Points on screen are in view heights.
struct Eye {
  glm::dvec3 place{0, 0, 3};
  glm::dmat3 axes{1};  ///< Right, up and back. With no turn, they are those of the flat view.
  double height = 1;   ///< Of the picture, at a distance of 1.

  /// It is moved out of any body that it would be too close to.
  static Eye of(const BodyCamera& camera, const Neighbourhood& around);
  /// `up` need only lean toward the top of the picture. `fov` is in degrees.
  static Eye looking(glm::dvec3 from, glm::dvec3 direction, glm::dvec3 up, double fov);
  /// The camera at the visited body that has this eye.
  BodyCamera camera(const Neighbourhood& around) const;

  double altitude() const { return glm::length(place) - 1; }
  glm::dvec3 ahead() const { return -axes[2]; }
  glm::dvec3 ray(glm::dvec2 point) const { return glm::normalize(axes * glm::dvec3(height * point, -1)); }
  /// Where a direction is on screen. It is empty for one that is not ahead.
  std::optional<glm::dvec2> point_of(glm::dvec3 direction) const;
  /// Where a ray first meets a sphere, if it does.
  std::optional<glm::dvec3> hit(glm::dvec3 ray, glm::dvec3 centre, double radius) const;

  /// Turned on the spot by the least angle that puts `direction` in the middle of the picture.
  Eye facing(glm::dvec3 direction) const;
  /// The same eye in the space of another near body's own Neighbourhood.
  Eye moved_to(const NearBody& body) const { return {(place - body.place) / body.radius, axes, height}; }
  Eye clear_of(const Neighbourhood& around) const;
};

/// East, north and up at a place on the ground, with the ground's own axes. The angles are in degrees.
glm::dmat3 local_axes(double latitude, double longitude);

/// Eye::height, for a field of view in degrees.
inline double picture_height(double fov) { return 2 * std::tan(glm::radians(fov) / 2); }

/// From the coordinates of the sphere of world/sphere.hpp, in which z is ahead, to those in which z is back,
/// and the other way round.
inline glm::dvec3 with_z_reversed(glm::dvec3 direction) { return {direction.x, direction.y, -direction.z}; }

}  // namespace sky
