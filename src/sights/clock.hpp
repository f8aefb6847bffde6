#pragma once

#include <cmath>

#include "world/angles.hpp"
#include "world/lattice.hpp"

namespace sky {

/// The time, for motions that repeat. Each is given as a phase, which is worked out in double precision, so
/// it is as smooth after years as at the start. In a film that loops, each motion is fitted to a whole number
/// of periods.
struct SceneClock {
  double start = 0;     ///< In seconds: the time, or in a loop that of its first frame.
  double loop = 0;      ///< The loop's length, or 0.
  double progress = 0;  ///< Through the loop, from 0 to 1.

  static SceneClock of(const LayerView& layer_view) {
    if (!layer_view.loop) return {layer_view.time};
    return {layer_view.loop->first_time, layer_view.loop->seconds, layer_view.loop->progress};
  }
  SceneClock faster(double factor) const { return {factor * start, factor * loop, progress}; }

  /// From 0 to 1. A motion that is much slower than a loop stands still in it.
  double turns(double period) const { return phase(period, std::round(loop / period)); }
  /// The same for a motion that must be seen, and so goes round at least once in a loop.
  double lively_turns(double period) const {
    return phase(period, loop > 0 ? std::max(std::round(loop / period), 1.0) : 0);
  }

 private:
  double phase(double period, double turns_in_loop) const {
    const double turns = start / period + turns_in_loop * progress;
    return turns - std::floor(turns);
  }
};

}  // namespace sky
