#pragma once

#include "render/cpu/tile_stack.hpp"
#include "render/frame.hpp"

namespace sky {

/// The counterpart of Compositor, for a software renderer, where it is several times faster than the shaders.
/// It draws the sketches, stacks them and develops them a tile at a time, on all cores.
class CpuCompositor {
 public:
  /// It makes opaque 8-bit pictures alone, and can copy them only to a canvas with one sample to a pixel.
  static bool serves(const Shot& shot, const gl::Canvas& canvas);

  void develop(const Frame& frame, std::span<const DrawList> draw_lists, const CpuField& starlight,
               const gl::Canvas& canvas);

 private:
  static constexpr glm::ivec2 kTile{256, 32};

  void sort_stars(const DrawList& draw_list, std::vector<TileStars>& tiles) const;

  glm::ivec2 size_{0};
  glm::ivec2 tiles_{0};
  std::vector<std::vector<TileStars>> stars_;  // For each sketch, for each tile.
  std::vector<TileStack> stacks_;              // For each worker.
  std::vector<uint32_t> pixels_;
  gl::Target picture_;
};

}  // namespace sky
