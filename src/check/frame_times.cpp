#include "check/frame_times.hpp"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <numeric>

namespace sky {

FrameTimes FrameTimes::of(std::vector<double> milliseconds) {
  std::sort(milliseconds.begin(), milliseconds.end());
  const auto count = double(milliseconds.size());
  const auto rounded = [](double time) { return std::round(time * 1000) / 1000; };
  const auto percentile = [&](double share) {
    return rounded(milliseconds[size_t(std::ceil(share * count)) - 1]);
  };
  return {percentile(0.5), rounded(std::accumulate(milliseconds.begin(), milliseconds.end(), 0.0) / count),
          percentile(0.99), percentile(1), milliseconds.size()};
}

nlohmann::ordered_json FrameTimes::json() const {
  return {{"median_ms", median}, {"mean_ms", mean}, {"p99_ms", p99}, {"max_ms", longest}, {"frames", frames}};
}

}  // namespace sky
