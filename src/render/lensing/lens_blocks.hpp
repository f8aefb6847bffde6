#pragma once

#include <glm/geometric.hpp>
#include "render/shot.hpp"
#include "sights/lensing/lenses.hpp"
#include "tasks/executor.hpp"

namespace sky {

inline glm::dvec2 centre_of_texel(const Grid& grid, glm::dvec2 texel) {
  return (grid.first + texel + 0.5) * grid.step;
}

/// Calls `visit` for the texels from `low` up to `high`. Where the sources vary so smoothly that they can be
/// interpolated to within `tolerance` texels, they are. Elsewhere the rectangle is divided into four.
template <class Visit>
void visit_bent_block(const Lenses& lenses, const Grid& grid, glm::ivec2 low, glm::ivec2 high,
                      double tolerance, const Visit& visit) {
  const glm::ivec2 size = high - low;
  const auto exact = [&](glm::dvec2 share) {
    return lenses.source_of(centre_of_texel(grid, glm::dvec2(low) + share * glm::dvec2(size)));
  };
  const auto for_each_texel = [&](const auto& source_at) {
    for (glm::ivec2 texel = low; texel.y < high.y; ++texel.y) {
      for (texel.x = low.x; texel.x < high.x; ++texel.x) {
        const glm::dvec2 image = centre_of_texel(grid, texel);
        visit(texel, image, source_at(texel, image));
      }
    }
  };
  if (tolerance == 0 || size.x * size.y <= 16)
    return for_each_texel([&](glm::ivec2, glm::dvec2 image) { return lenses.source_of(image); });

  const std::array corners{exact({0, 0}), exact({1, 0}), exact({0, 1}), exact({1, 1})};
  const auto between = [&](glm::dvec2 share) {
    return LensSource{glm::mix(glm::mix(corners[0].place, corners[1].place, share.x),
                               glm::mix(corners[2].place, corners[3].place, share.x), share.y),
                      corners[0].secondary};
  };
  // The middle alone would not do: a lens curves the map as much one way along x as the other way along y.
  const auto is_smooth = [&](glm::dvec2 share) {
    const LensSource source = exact(share);
    return source.secondary == corners[0].secondary &&
           glm::distance(source.place, between(share).place) < tolerance * grid.step;
  };
  if (is_smooth({0.5, 0.5}) && is_smooth({0.5, 0}) && is_smooth({0, 0.5})) {
    const glm::dvec2 scale = 1.0 / glm::dvec2(size);
    return for_each_texel(
        [&](glm::ivec2 texel, glm::dvec2) { return between(glm::dvec2(texel - low) * scale); });
  }
  const glm::ivec2 middle = low + size / 2;
  visit_bent_block(lenses, grid, low, middle, tolerance, visit);
  visit_bent_block(lenses, grid, {middle.x, low.y}, {high.x, middle.y}, tolerance, visit);
  visit_bent_block(lenses, grid, {low.x, middle.y}, {middle.x, high.y}, tolerance, visit);
  visit_bent_block(lenses, grid, middle, high, tolerance, visit);
}

/// Calls `visit(texel, image, source)` for every texel of `grid` that the lenses may bend. It works on all
/// cores, in blocks, each of which heeds only the lenses that reach it. The sources are exact unless the
/// frame is `moving`.
template <class Visit>
void for_each_bent_texel(const Lenses& lenses, const Grid& grid, bool moving, const Visit& visit) {
  constexpr double kToleranceInMotion = 0.1;
  constexpr int kBlock = 32;
  const glm::ivec2 blocks = (grid.size + kBlock - 1) / kBlock;
  tasks::parallel_for(size_t(blocks.x) * size_t(blocks.y), [&](size_t block, size_t /*worker*/) {
    const glm::ivec2 low = glm::ivec2(int(block) % blocks.x, int(block) / blocks.x) * kBlock;
    const glm::ivec2 high = glm::min(low + kBlock, grid.size);
    const Lenses near = lenses.within(grid.part({0, high - low, low}).rect());
    if (!near.empty()) visit_bent_block(near, grid, low, high, moving ? kToleranceInMotion : 0, visit);
  });
}

}  // namespace sky
