#include "sights/universe/star_blocks.hpp"

#include <glm/geometric.hpp>

namespace sky {

bool StarBlocks::serves(const Stars& stars, const View& view) const {
  // Cells that lie 2^64 apart have the same low bits, so the blocks are no use after a jump.
  constexpr double kFarthest = 1e6;
  return stars == stars_ && (view == view_ || glm::length(view.locate(view_.x, view_.y)) < kFarthest);
}

void StarBlocks::move_to(const View& view) {
  constexpr uint64_t kMostBlocks = 4096;
  view_ = view;
  if (blocks_.size() < kMostBlocks) return;
  std::erase_if(blocks_, [&](const auto& entry) { return uses_ - entry.second.last_use > kMostBlocks / 2; });
}

StarBlocks::Block& StarBlocks::at(int level, glm::u64vec2 first_cell) {
  Block& block = blocks_[hash_cell(hash(0, level), first_cell.x, first_cell.y)];
  block.last_use = ++uses_;
  return block;
}

}  // namespace sky
