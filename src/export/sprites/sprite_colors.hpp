// Limits a sprite, whose pixels are each opaque or clear, to a few colours.
#pragma once

#include "export/sprites/sprite_image.hpp"

namespace sky {

/// Grades it as a pixel artist would: colours are stronger, and shadows are a deep violet and never black.
void grade_as_pixel_art(SpriteImage& image);

/// Replaces each pixel that has no neighbour of its own colour, and differs only a little from those around
/// it, by the commonest of them. Such lone pixels read as noise.
void remove_lone_pixels(SpriteImage& image);

/// At most `count` colours that suit the sprite, found by Lloyd's k-means.
std::vector<Color> choose_colors(const SpriteImage& image, int count);

/// Gives each opaque pixel the nearest colour. With `dither`, a shade that lies about halfway between two
/// colours becomes a pattern of both, so areas stay flat and only their borders are woven.
void limit_to_colors(SpriteImage& image, const std::vector<Color>& colors, float dither);

}  // namespace sky
