#pragma once

#include "render/cpu/rows.hpp"
#include "render/shot.hpp"

namespace sky {

/// Samples planes that lie on one grid at the texels of another, as GL does with a texture that wraps.
class RowSampler {
 public:
  void start(const Planes& source, const Grid& source_grid, const Grid& target);
  /// It is quickest from the bottom row up. The result holds until the next call.
  RowBetween row(int y);

  /// The first and last texel of the source that the target needs.
  static std::pair<glm::ivec2, glm::ivec2> footprint(const Grid& source_grid, const Grid& target);

 private:
  Row stretched(int source_y);

  const Planes* source_ = nullptr;
  glm::dvec2 first_{0};  // Where the target's first texel is, with the source's texels at whole numbers.
  double step_ = 1;
  int first_texel_ = 0;  // In each row of the source.
  int span_ = 0;
  bool aligned_ = false;  // The samples of a row fall on its texels.
  Stretch stretch_;
  Planes rows_;  // Two stretched rows of the source: an even one and an odd one.
  std::array<int, 2> held_{};
  Planes unwrapped_;
};

}  // namespace sky
