// Sprites on the processor: the counterparts of shaders/stars and of common/starlight.frag.
#pragma once

#include <span>

#include "render/cpu/planes.hpp"
#include "render/sprites.hpp"

namespace sky {

/// `corner` is that of the tile, in the pixels that the dots are placed in.
void splat_dots(std::span<const Dot> dots, glm::ivec2 corner, const Planes& tile);
void splat_sprite(const Sprite& sprite, const SpriteStyle& style, glm::ivec2 corner, const Planes& tile);

}  // namespace sky
