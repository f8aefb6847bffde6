#pragma once

#include <nlohmann/json_fwd.hpp>
#include <vector>

namespace sky {

/// How long a run of frames took, in milliseconds.
struct FrameTimes {
  /// There must be at least one.
  static FrameTimes of(std::vector<double> milliseconds);

  nlohmann::ordered_json json() const;

  double median = 0;
  double mean = 0;
  double p99 = 0;
  double longest = 0;
  size_t frames = 0;
};

}  // namespace sky
