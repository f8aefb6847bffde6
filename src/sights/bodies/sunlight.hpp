#pragma once

#include "scene/scene.hpp"

namespace sky {

/// An eye near a sun takes this share of the sun's colour for white.
inline constexpr float kAdaptation = 0.75F;

/// The light that a single planet with `lit_by_sun` gets from the nearest visible sun that is placed in its
/// scene: a layer of the type sun, or a single system. It is worked out in the view in which the planet was
/// placed, so it does not change as the view moves.
Sunlight sunlight_on(const Scene& scene, const Layer& layer);

}  // namespace sky
