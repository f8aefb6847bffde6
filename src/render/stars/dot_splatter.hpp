#pragma once

#include <vector>

#include "render/sheet.hpp"
#include "render/stars/star_optics.hpp"

namespace sky {

/// Draws small dots on the CPU. With a software renderer this is several times faster than sprites.
/// It works a block at a time, which stays in the processor's cache.
///
/// In the kBlocks layout each row of the texture holds a strip of a block, 64 pixels by 4; in kGreyBlocks, a
/// whole block of one channel, in half floats. llvmpipe shades block by block, so it reads these in order.
class DotSplatter {
 public:
  /// Dots up to this radius cover at most four pixels each way.
  static constexpr float kLargestRadius = 1.5F;

  void start(glm::ivec2 size);
  void add(const Dot& dot) {
    const glm::vec2 corner = dot.centre - dot.radius + float(kSpan);
    if (corner.x < 1 || corner.y < 1 || corner.x >= limit_.x || corner.y >= limit_.y) return;
    const glm::ivec2 high = glm::min((glm::ivec2(corner) - 1) / kBlock, blocks_ - 1);
    const glm::ivec2 low = glm::max(glm::ivec2(corner) - kSpan, 0) / kBlock;
    for (int row = low.y; row <= high.y; ++row) {
      for (int column = low.x; column <= high.x; ++column) {
        bins_[size_t(row) * size_t(blocks_.x) + size_t(column)].push_back(
            {corner - glm::vec2(column, row) * float(kBlock), dot.radius, dot.light});
      }
    }
  }
  /// Whether a texture can be tall enough for the kBlocks layout.
  bool fits_in_blocks() const { return std::ssize(bins_) * kBlock / 4 <= gl::largest_texture(); }
  /// Shapes and fills the target.
  void finish(gl::Target& target, Sheet::Layout layout);

 private:
  static constexpr int kBlock = Occupancy::kBlock;
  static constexpr int kSpan = 4;  // The pixels that a dot covers, and the border around a block.

  glm::ivec2 size_{0};
  glm::ivec2 blocks_{0};
  glm::vec2 limit_{0};
  /// The dots that touch each block. Here `centre` is a dot's lower left corner, from that of the block's
  /// border.
  std::vector<std::vector<Dot>> bins_;
  std::vector<float> pixels_;
};

}  // namespace sky
