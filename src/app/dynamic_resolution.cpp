#include "app/dynamic_resolution.hpp"

#include <algorithm>
#include <array>

namespace sky {
namespace {

constexpr std::array kCoarsenessLevels{1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0};
/// Below this many rows of texels a nebula looks blurred, and little time is saved, because stars and
/// compositing cost the same at any level.
constexpr double kFewestRows = 230;

}  // namespace

double DynamicResolution::coarseness(Preferences::Quality quality) const {
  constexpr std::array kFixed{1.0, 2.0, 3.0, 5.0};
  return quality == Preferences::Quality::kAuto ? kCoarsenessLevels[level_] : kFixed[size_t(quality) - 1];
}

void DynamicResolution::observe_interval(double milliseconds, double budget, int height) {
  const double on_time = level_ > kFirstLevel ? 0 : budget / 2;
  observe(milliseconds > 1.5 * budget ? milliseconds : on_time, budget, height);
}

void DynamicResolution::observe(double milliseconds, double budget, int height) {
  // A change of level refills every cache, so it goes by the median of several frames.
  constexpr size_t kRound = 9;
  recent_.push_back(milliseconds);
  if (recent_.size() < kRound) return;
  std::sort(recent_.begin(), recent_.end());
  const double median = recent_[kRound / 2];
  recent_.clear();
  if (median > 0.9 * budget) {
    rounds_until_finer_ = 30;
    if (level_ + 1 < kCoarsenessLevels.size() && height / kCoarsenessLevels[level_ + 1] >= kFewestRows)
      ++level_;
  } else if (median < 0.4 * budget && level_ > 0 && --rounds_until_finer_ < 0) {
    --level_;
  }
}

}  // namespace sky
