// The steps that turn a rendered picture into a sprite, on the CPU.
#pragma once

#include <glm/vec4.hpp>

#include "export/writers/image_writer.hpp"

namespace sky {

/// Rows from the top, with premultiplied alpha. The colours are sRGB values, or light for a linear output.
struct SpriteImage {
  explicit SpriteImage(glm::ivec2 wanted)
      : size(wanted), pixels(size_t(wanted.x) * size_t(wanted.y), glm::vec4(0)) {}

  glm::vec4& at(int x, int y) { return pixels[size_t(y) * size_t(size.x) + size_t(x)]; }
  const glm::vec4& at(int x, int y) const { return pixels[size_t(y) * size_t(size.x) + size_t(x)]; }

  glm::ivec2 size;
  std::vector<glm::vec4> pixels;
};

/// The colour of a pixel, were it opaque.
inline glm::vec3 straight_color(glm::vec4 pixel) { return glm::vec3(pixel) / std::max(pixel.a, 1e-6F); }

/// Averages rows of a picture that is `factor` times as large into `image`. They have 16 bits or are linear,
/// and start at `first_row` of that picture.
void add_rows(SpriteImage& image, const Rows& rows, int first_row, int factor, Output output);

/// Fades a glow out before it reaches the largest circle that the picture holds.
void fade_to_circle(SpriteImage& image);

/// Raises the contrast between neighbouring pixels, which the averaging has lowered.
void sharpen(SpriteImage& image, float amount);

/// Makes each pixel either opaque or clear. The outskirts of a glow are thinned out in a dither pattern.
void harden_edges(SpriteImage& image, bool is_glow, float dither);

/// Bayer's matrix of 4 by 4, from 0 to 1.
float dither_threshold(int x, int y);

/// Each pixel becomes a square of `factor` pixels a side, and all is cut to `size`. Unless the output is
/// linear, the alpha is straight, and clear pixels take the colours of the nearest that show: an engine mixes
/// those in when it filters the texture, and any other colour would make a fringe.
Rows to_rows(const SpriteImage& image, glm::ivec2 size, int factor, Output output);

}  // namespace sky
