#pragma once

#include "render/visiting/projection.hpp"
#include "render/visiting/sprite_pass.hpp"

namespace sky {

/// Adds what a lens makes of a sun: a halo, a wide veil and a burst of rays, which lie over all else. `share`
/// is how much of the sun's light reaches the eye.
void add_sun_glare(const EyeProjection& projection, const FarBody& sun, glm::vec3 share, SpritePass& pass);

}  // namespace sky
