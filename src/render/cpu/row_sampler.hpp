#pragma once

#include "render/cpu/rows.hpp"
#include "render/shot.hpp"
#include "tasks/executor.hpp"

namespace sky {

/// Resamples an image from one grid to another, a row at a time, as GL samples a texture with bilinear
/// filtering and wrapping.
class RowSampler {
 public:
  void start(const Planes& source, const Grid& source_grid, const Grid& target);
  /// Row `y` of the target. It is fastest to ask for the rows in order. The result is valid until the next
  /// call.
  RowBetween row(int y);

  /// The lower left and upper right texels of the source that the target's samples read.
  static std::pair<glm::ivec2, glm::ivec2> footprint(const Grid& source_grid, const Grid& target);

 private:
  Row stretched(int source_y);

  const Planes* source_ = nullptr;
  glm::dvec2 first_{0};   // Where the target's first texel is, with the source's texels at whole numbers.
  double step_ = 1;       // The distance between two samples, in the source's texels.
  int first_texel_ = 0;   // The first column of the source that is read.
  int span_ = 0;          // How many columns of the source may be read.
  bool aligned_ = false;  // The samples of a row fall exactly on the source's texels.
  Stretch stretch_;
  Planes rows_;                // Two stretched rows of the source: an even one and an odd one.
  std::array<int, 2> held_{};  // Which rows of the source those two are.
  Planes unwrapped_;
};

/// Shares a grid among the cores in bands of rows. `work` gets each band's own grid, and its first row.
template <class Work>
void for_each_band(const Grid& grid, const Work& work) {
  constexpr int kRows = 16;
  tasks::parallel_for(size_t(grid.size.y + kRows - 1) / kRows, [&](size_t index, size_t /*worker*/) {
    const int first = int(index) * kRows;
    work(grid.part({0, {grid.size.x, std::min(kRows, grid.size.y - first)}, {0, first}}), first);
  });
}

}  // namespace sky
