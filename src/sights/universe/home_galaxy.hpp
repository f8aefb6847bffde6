#pragma once

#include "sights/universe/galaxy_map.hpp"

namespace sky {

class Universe;

/// The place in an arm with most gas around it, about halfway out; in an elliptical galaxy, a place beside
/// the core. It is in the galaxy's radii, with the axes of the screen.
glm::dvec2 richest_place(GalaxyMap& map);

/// The spiral galaxy in whose arm the world's origin lies, whatever the seed.
struct HomeGalaxy {
  /// In world units. At zoom 0 its paint has turned wholly into stars and gas.
  static constexpr double kRadius = 64;

  /// This takes a millisecond, so ask Universe::home.
  explicit HomeGalaxy(Universe& universe);

  uint64_t id;
  glm::dvec2 centre;  ///< In world units.
};

}  // namespace sky
