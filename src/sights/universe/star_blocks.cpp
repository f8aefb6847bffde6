#include "sights/universe/star_blocks.hpp"

#include <glm/geometric.hpp>
#include <list>

#include "scene/universe.hpp"

namespace sky {

StarBlocks& StarBlocks::of(const LayerView& layer_view, bool in_galaxies, double abundance) {
  constexpr size_t kLayersKept = 4;
  // Cells that lie 2^64 apart have the same low bits, so the blocks are no use after a jump.
  constexpr double kFarthest = 1e6;
  thread_local std::list<StarBlocks> layers;  // The latest first.
  const auto found = std::find_if(layers.begin(), layers.end(), [&](const StarBlocks& one) {
    const LayerView& known = one.layer_view_;
    return known.salt == layer_view.salt && known.parallax == layer_view.parallax &&
           one.in_galaxies_ == in_galaxies && one.abundance_ == abundance &&
           same_universe(known.universe, layer_view.universe) &&
           (known.view == layer_view.view ||
            glm::length(layer_view.view.locate(known.view.x, known.view.y)) < kFarthest);
  });
  if (found != layers.end()) {
    layers.splice(layers.begin(), layers, found);
  } else {
    if (layers.size() == kLayersKept) layers.pop_back();
    layers.emplace_front();
  }
  StarBlocks& own = layers.front();
  own.layer_view_ = {.view = layer_view.view,
                     .parallax = layer_view.parallax,
                     .salt = layer_view.salt,
                     .universe = layer_view.universe};
  own.in_galaxies_ = in_galaxies;
  own.abundance_ = abundance;
  own.forget_unused();
  return own;
}

void StarBlocks::forget_unused() {
  constexpr uint64_t kMostBlocks = 4096;
  if (blocks_.size() < kMostBlocks) return;
  std::erase_if(blocks_, [&](const auto& entry) { return uses_ - entry.second.last_use > kMostBlocks / 2; });
}

StarBlocks::Block& StarBlocks::at(int level, glm::u64vec2 first_cell) {
  Block& block = blocks_[hash_cell(hash(0, level), first_cell.x, first_cell.y)];
  block.last_use = ++uses_;
  return block;
}

}  // namespace sky
