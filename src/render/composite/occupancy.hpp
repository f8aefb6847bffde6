#pragma once

#include <algorithm>
#include <glm/common.hpp>
#include <utility>
#include <vector>

#include "render/sprites.hpp"

namespace sky {

/// Which blocks of a target have been drawn on.
class Occupancy {
 public:
  static constexpr int kBlock = 64;

  explicit Occupancy(glm::ivec2 pixels = {0, 0})
      : blocks_((pixels + kBlock - 1) / kBlock), used_(size_t(blocks_.x * blocks_.y)) {}

  void add_all() { std::fill(used_.begin(), used_.end(), true); }
  void add(const Sprite& sprite) {
    const auto block = [&](glm::vec2 pixel) {
      return glm::ivec2(glm::clamp(pixel / float(kBlock), glm::vec2(0), glm::vec2(blocks_ - 1)));
    };
    const glm::ivec2 low = block(sprite.centre - sprite.reach());
    const glm::ivec2 high = block(sprite.centre + sprite.reach());
    for (int row = low.y; row <= high.y; ++row)
      std::fill_n(used_.begin() + row * blocks_.x + low.x, high.x - low.x + 1, true);
  }
  bool mostly_empty() const {
    return 2 * size_t(std::count(used_.begin(), used_.end(), true)) < used_.size();
  }

  /// Calls `visit(corner, size)`, in pixels, for rectangles that together hold the blocks that are `used`, or
  /// those that are not. Each costs a draw call, so like rows are taken together.
  template <class Visit>
  void for_each_run(bool used, Visit visit) const {
    for (int row = 0, rows = 1; row < blocks_.y; row += std::exchange(rows, 1)) {
      const auto begin = used_.begin() + ptrdiff_t{row} * blocks_.x;
      const auto end = begin + blocks_.x;
      while (row + rows < blocks_.y && std::equal(begin, end, begin + ptrdiff_t{rows} * blocks_.x)) ++rows;
      for (auto first = std::find(begin, end, used); first != end;) {
        const auto last = std::find(first, end, !used);
        visit(glm::ivec2(first - begin, row) * kBlock, glm::ivec2(last - first, rows) * kBlock);
        first = std::find(last, end, used);
      }
    }
  }

 private:
  glm::ivec2 blocks_;
  std::vector<bool> used_;
};

}  // namespace sky
