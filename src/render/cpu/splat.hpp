// Draws dots and sprites on the CPU path. Each function here must match its shader in shaders/stars, or
// common/starlight.frag.
#pragma once

#include <span>

#include "render/cpu/planes.hpp"
#include "render/sprites.hpp"

namespace sky {

/// Adds the dots' light to `tile`, whose lower left corner lies at `corner` in the dots' coordinates.
void splat_dots(std::span<const Dot> dots, glm::ivec2 corner, const Planes& tile);
void splat_sprite(const Sprite& sprite, const SpriteStyle& style, glm::ivec2 corner, const Planes& tile);

}  // namespace sky
