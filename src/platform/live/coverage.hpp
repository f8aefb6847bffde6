#pragma once

#include <algorithm>
#include <vector>

#include "world/screens.hpp"

namespace sky {

/// Whether windows hide all of a screen but for slivers, such as the gaps between tiled ones.
inline bool is_covered(const Screen& screen, const std::vector<Screen>& windows) {
  constexpr int kSamples = 40;
  constexpr double kSliver = 0.03;
  int bare = 0;
  for (int index = 0; index < kSamples * kSamples; ++index) {
    // Each sample has a row and a column of its own, so that a thin gap counts for what it is.
    const glm::ivec2 cell(index % kSamples, index / kSamples);
    const glm::dvec2 share =
        (glm::dvec2(cell) + (glm::dvec2(cell.y, cell.x) + 0.5) / double(kSamples)) / double(kSamples);
    const glm::ivec2 point = screen.corner + glm::ivec2(share * glm::dvec2(screen.size));
    const auto holds = [&](const Screen& window) {
      return glm::clamp(point, window.corner, window.corner + window.size - 1) == point;
    };
    if (std::none_of(windows.begin(), windows.end(), holds)) ++bare;
  }
  return bare < kSliver * kSamples * kSamples;
}

}  // namespace sky
