#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "catalogue/catalogue.hpp"

namespace sky {

/// Chooses which sight to visit next, and remembers the ones that it has visited.
class Guide {
 public:
  /// Sights that were visited longer ago than this may be chosen again, so that memory stays bounded.
  static constexpr size_t kMostVisits = 1000;

  /// The nearest sight that has not been visited. With `varied`, it is instead the one among the nearest that
  /// adds most to a film. Once all have been visited it starts again. Empty if the scene has no sights.
  std::optional<Landmark> next(const Scene& scene, bool varied);
  /// Counts a sight as visited.
  void note(const Landmark& seen);

 private:
  double dullness(const Scene& scene, const Landmark& candidate) const;

  std::deque<uint64_t> seen_;     // Their ids, the latest last.
  std::vector<Landmark> recent_;  // The last few of them in full.
};

}  // namespace sky
