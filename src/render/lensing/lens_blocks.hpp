#pragma once

#include "render/shot.hpp"
#include "sights/lensing/lenses.hpp"
#include "tasks/executor.hpp"

namespace sky {

/// Calls `visit(texel, image, source)` for every texel of `grid` that the lenses may bend. It works on all
/// cores, in blocks, each of which heeds only the lenses that reach it.
template <class Visit>
void for_each_bent_texel(const Lenses& lenses, const Grid& grid, const Visit& visit) {
  constexpr int kBlock = 32;
  const glm::ivec2 blocks = (grid.size + kBlock - 1) / kBlock;
  tasks::parallel_for(size_t(blocks.x) * size_t(blocks.y), [&](size_t block, size_t /*worker*/) {
    const glm::ivec2 low = glm::ivec2(int(block) % blocks.x, int(block) / blocks.x) * kBlock;
    const glm::ivec2 high = glm::min(low + kBlock, grid.size);
    const Lenses near = lenses.within(grid.part({0, high - low, low}).rect());
    for (glm::ivec2 texel = low; !near.empty() && texel.y < high.y; ++texel.y) {
      for (texel.x = low.x; texel.x < high.x; ++texel.x) {
        const glm::dvec2 image = (grid.first + glm::dvec2(texel) + 0.5) * grid.step;
        visit(texel, image, near.source_of(image));
      }
    }
  });
}

}  // namespace sky
