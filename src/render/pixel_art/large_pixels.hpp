// Where the large pixels of pixel art lie, in the picture and on the sky.
#pragma once

#include "render/shot.hpp"
#include "scene/scene.hpp"

namespace sky {

/// The large pixels under one tile of a picture, and their neighbours. They start from the picture's top left
/// corner.
struct LargePixels {
  LargePixels(const Scene& scene, const Shot& shot, glm::ivec2 corner, glm::ivec2 tile_size);

  int side;
  glm::ivec2 first;  ///< The lower left one, counted from that of the whole picture.
  glm::ivec2 inset;  ///< How far from that one the tile starts, in the picture's own pixels.
  Grid grid;
};

/// A view that has come a whole number of large pixels, so that a pan moves the gas and its dither as one.
struct SnappedView {
  /// It follows the backmost gas; layers with another parallax slide under the dither.
  SnappedView(const Scene& scene, double step);

  View view;
  glm::ivec2 pixels_come;  ///< The lowest bits.
};

}  // namespace sky
