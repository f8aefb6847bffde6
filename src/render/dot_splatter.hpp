#pragma once

#include <vector>

#include "render/star_optics.hpp"

namespace sky {

/// Draws small dots on the CPU. With a software renderer this is several times faster than sprites.
/// It works a band of rows at a time, which stays in the processor's cache.
class DotSplatter {
 public:
  /// Dots up to this radius cover at most four pixels each way.
  static constexpr float kLargestRadius = 1.5F;

  void start(glm::ivec2 size);
  void add(const Dot& dot) {
    const glm::vec2 corner = dot.centre - dot.radius + float(kBorder);
    if (corner.x < 0 || corner.y < 0 || corner.x >= limit_.x || corner.y >= limit_.y) return;
    bands_[size_t(corner.y) / kBandRows].push_back({corner, dot.radius, dot.light});
  }
  /// Replaces the whole of an RGBA32F target.
  void finish(const gl::Target& target);

 private:
  static constexpr int kBorder = 3;
  static constexpr int kBandRows = 16;

  void splat(const Dot& dot, int first_row);

  glm::ivec2 size_{0};
  glm::vec2 limit_{0};
  size_t stride_ = 0;                    ///< Floats to a row.
  std::vector<std::vector<Dot>> bands_;  ///< Here a dot's `centre` is its lower left corner, border included.
  std::vector<float> pixels_;
};

}  // namespace sky
