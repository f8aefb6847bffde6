#pragma once

#include "render/cpu/tile_stack.hpp"
#include "render/frame.hpp"

namespace sky {

/// The last step of the CPU path, which takes the place of both the star shaders and Compositor on a software
/// renderer, and is several times faster there. It splits the frame into small tiles, and shares those among
/// all cores. For each tile it draws every DrawList in turn, and develops the sum into 8-bit pixels.
class CpuCompositor {
 public:
  /// Whether it can draw this shot. It makes only opaque 8-bit pictures, and cannot copy them to a
  /// multisampled canvas.
  static bool serves(const Shot& shot, const gl::Canvas& canvas);

  void develop(const Frame& frame, std::span<const DrawList> draw_lists, const CpuField& starlight,
               const gl::Canvas& canvas);

 private:
  static constexpr glm::ivec2 kTile{256, 32};

  /// Lists, for each tile, the dots and sprites of `draw_list` that touch the tile.
  void sort_stars(const DrawList& draw_list, std::vector<TileStars>& tiles) const;

  glm::ivec2 size_{0};
  glm::ivec2 tiles_{0};
  std::vector<std::vector<TileStars>> stars_;  // Indexed by draw list, and then by tile.
  std::vector<TileStack> stacks_;              // One for each worker thread.
  std::vector<uint32_t> pixels_;
  gl::Target picture_;
};

}  // namespace sky
