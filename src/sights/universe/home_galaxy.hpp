#pragma once

#include "scene/universe.hpp"
#include "sights/universe/galaxy_map.hpp"

namespace sky {

/// The place in an arm with most gas around it, about halfway out; in an elliptical galaxy, a place beside
/// the core. It is in the galaxy's radii, with the axes of the screen.
glm::dvec2 richest_place(GalaxyMap& map);

/// The spiral galaxy in whose arm the world's origin lies, whatever the seed.
struct HomeGalaxy {
  /// In world units. At zoom 0 its paint has turned wholly into stars and gas.
  static constexpr double kRadius = 64;

  uint64_t id = 0;
  glm::dvec2 centre{0};  ///< In world units.

  /// The universe must have galaxies. The last answer is kept, since finding one takes a millisecond.
  static HomeGalaxy of(const Universe& universe);
};

}  // namespace sky
