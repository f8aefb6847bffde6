#pragma once

#include <glm/common.hpp>
#include <glm/ext/vector_int2_sized.hpp>
#include <vector>

#include "world/view.hpp"

namespace sky {

/// A sum of octaves of value noise over a rectangle of the screen. The values at the cells' corners are
/// computed once, so sampling a point needs no hashing. `Value` is a float, or a vector of floats.
template <class Value>
class ValueNoise {
 public:
  void clear() {
    octaves_.clear();
    corners_.clear();
  }

  /// Adds an octave that covers `rect`. The point p on screen lies at `origin + p * frequency` in the
  /// octave's cells, and `corner(column, row)` gives the value at each corner of those cells.
  template <class Corner>
  void add_octave(glm::dvec2 origin, glm::dvec2 frequency, const Rect& rect, const Corner& corner) {
    // A spare cell on each side absorbs the rounding of positions to floats.
    const glm::i64vec2 first(glm::floor(origin + rect.low * frequency) - 1.0);
    const glm::i64vec2 last(glm::floor(origin + rect.high * frequency) + 2.0);
    octaves_.push_back(
        {origin - glm::dvec2(first), frequency, size_t(last.x - first.x + 1), corners_.size()});
    for (int64_t row = first.y; row <= last.y; ++row) {
      for (int64_t column = first.x; column <= last.x; ++column) corners_.push_back(corner(column, row));
    }
  }

  /// The point must lie in the rectangle that the octaves cover.
  Value at(glm::vec2 point) const {
    Value sum(0);
    for (const Octave& octave : octaves_) {
      const glm::vec2 place = octave.origin + point * octave.frequency;
      const glm::ivec2 cell(place);
      glm::vec2 ease = place - glm::vec2(cell);
      ease = ease * ease * (3.0F - 2.0F * ease);
      const Value* below = &corners_[octave.start + size_t(cell.y) * octave.columns + size_t(cell.x)];
      const Value* above = below + octave.columns;
      sum += glm::mix(glm::mix(below[0], below[1], ease.x), glm::mix(above[0], above[1], ease.x), ease.y);
    }
    return sum;
  }

 private:
  struct Octave {
    glm::vec2 origin{0};
    glm::vec2 frequency{0};
    size_t columns = 0;
    size_t start = 0;
  };

  std::vector<Octave> octaves_;
  std::vector<Value> corners_;
};

}  // namespace sky
