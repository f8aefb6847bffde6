#pragma once

#include "visiting/neighbourhood.hpp"

namespace sky {

/// Where a system lies in its galaxy. Lengths are in the galaxy's radii.
struct PlaceInGalaxy {
  size_t layer = 0;
  Sight galaxy{};
  View view{};  ///< It has the galaxy as `galaxy` says.
  /// In the space of a Neighbourhood: toward the core along the galaxy's plane, across that, and out of the
  /// plane.
  glm::dmat3 axes{1};
  double distance = 0;  ///< From the core, along the plane.
  double height = 0;    ///< Above the plane.
  /// 1 among the galaxy's stars, and 0 in its halo, from where it is seen whole.
  double within = 1;
  uint64_t salt = 0;  ///< For the clouds and the faint stars, which differ from one system to the next.
  double gas = 0;     ///< From 0 to about 1, nearby.

  glm::dvec3 toward_core() const { return glm::normalize(axes * glm::dvec3(distance, 0, -height)); }
};

/// The sky of one solar system, or of a planet that stands alone. It is the same from each of the system's
/// bodies and at every time. Its two scenes are meant for the sphere, whose straight ahead is the flat
/// view's.
struct SystemSky {
  static SystemSky of(const Scene& scene, const Neighbourhood& around);

  Scene stars;            ///< Its visible layers have the stars.
  Scene backdrop;         ///< All else that shows, which is fainter than in the flat view.
  uint64_t own_star = 0;  ///< The id of the one star of `stars` that is the system's own.

  bool operator==(const SystemSky&) const = default;

  /// Empty outside any galaxy.
  std::optional<PlaceInGalaxy> place_in_galaxy() const;
};

}  // namespace sky
