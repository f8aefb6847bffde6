// Where the large pixels of pixel art lie, in the picture and on the sky.
#pragma once

#include "render/shot.hpp"
#include "scene/scene.hpp"

namespace sky {

/// The large pixels that cover one tile of a picture, with a border of their neighbours. They are aligned
/// with the picture's top left corner.
struct LargePixels {
  LargePixels(const Scene& scene, const Shot& shot, glm::ivec2 corner, glm::ivec2 tile_size);

  int side;          ///< The width of a large pixel, in the picture's own pixels.
  glm::ivec2 first;  ///< The index of the lower left one, counted from the picture's lower left.
  glm::ivec2 inset;  ///< How far from that one the tile starts, in the picture's own pixels.
  Grid grid;         ///< One texel for each large pixel.
};

/// The scene's view, rounded to a whole number of large pixels from the origin. A pan then moves the gas and
/// its dither pattern together.
struct SnappedView {
  /// The rounding suits the backmost gas. Layers with another parallax still slide under the dither pattern.
  SnappedView(const Scene& scene, double step);

  View view;
  /// How many large pixels the view is from the origin, modulo 256. The dither pattern is shifted by this.
  glm::ivec2 pixels_come;
};

}  // namespace sky
