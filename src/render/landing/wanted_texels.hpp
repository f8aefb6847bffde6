#pragma once

#include <vector>

#include "gl/objects.hpp"

namespace sky {

/// Finds the rectangles that a pass need draw, from what an earlier pass drew. A software renderer shades a
/// texel that is discarded nearly as slowly as any other. A GPU does not, and gets the whole.
class WantedTexels {
 public:
  void read(const gl::Target& target, glm::ivec2 size) {
    size_ = size;
    if (!gl::capabilities().software) return;
    texels_.resize(size_t(size.x) * size_t(size.y));
    target.canvas().bind();
    glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_FLOAT, texels_.data());
  }

  /// They name no framebuffer.
  template <class Test>
  std::vector<gl::Canvas> where(Test is_wanted) const {
    constexpr int kRows = 8, kLeastGap = 12;
    if (!gl::capabilities().software) return {{0, size_}};
    std::vector<gl::Canvas> boxes;
    std::vector<char> columns(size_t(size_.x), 0);
    for (int low = 0; low < size_.y; low += kRows) {
      const int rows = std::min(kRows, size_.y - low);
      std::fill(columns.begin(), columns.end(), 0);
      for (int y = low; y < low + rows; ++y) {
        for (size_t x = 0; x < columns.size(); ++x)
          columns[x] |= char(is_wanted(texels_[size_t(y) * columns.size() + x]));
      }
      for (int x = 0; x < size_.x; ++x) {
        if (columns[size_t(x)] == 0) continue;
        const bool joins = !boxes.empty() && boxes.back().corner.y == low &&
                           x < boxes.back().corner.x + boxes.back().size.x + kLeastGap;
        if (!joins) boxes.push_back({0, {0, rows}, {x, low}});
        boxes.back().size.x = x + 1 - boxes.back().corner.x;
      }
    }
    return boxes;
  }

 private:
  glm::ivec2 size_{0};
  std::vector<glm::vec4> texels_;
};

}  // namespace sky
