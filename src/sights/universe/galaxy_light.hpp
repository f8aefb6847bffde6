#pragma once

#include "sights/kinds/galaxy.hpp"

namespace sky {

/// What a galaxy is like at one place. Light is linear, and is what gets through the dust.
struct GalaxyLight {
  float old = 0;  ///< These three multiply the galaxy's old, young and knot colours.
  float young = 0;
  float knots = 0;
  float outskirts = 0;  ///< From 0 to 1: how far the old stars have the bluer colour of the outer disc.
  float gas = 0;        ///< From 0 to about 1: how much gas there is to see close up.
  float dust = 0;       ///< An optical depth.
};

/// The counterpart of galaxy/galaxy.frag, at a point in the galaxy's radii: along its axis, and across. It is
/// blurred to texels of the width `texel`. A test holds the two together.
GalaxyLight galaxy_light_at(const Galaxy& galaxy, uint64_t id, glm::dvec2 point, double texel);

/// The colour of a galaxy's stars at a place, without that of its knots.
glm::vec3 starlight_of(const Galaxy& galaxy, const GalaxyLight& light);

}  // namespace sky
