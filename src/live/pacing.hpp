#pragma once

#include <algorithm>

namespace sky {

/// Spaces frames so that they take no more than a share of one core, at an even rate.
class Pacing {
 public:
  /// Notes the processor time of one frame, with all else that was done since the last, in seconds.
  void note_frame(double cost) {
    constexpr double kWeightOfLatest = 0.12;
    // A frame that has compiled shaders says little about the next, and must not hold it up for a minute.
    usual_cost_ += kWeightOfLatest * (std::min(cost, 5 * usual_cost_) - usual_cost_);
  }
  /// From the start of one frame to that of the next.
  double interval(double max_fps, double share_of_core) const {
    return std::max(1 / max_fps, usual_cost_ / share_of_core);
  }

 private:
  double usual_cost_ = 0.01;
};

}  // namespace sky
