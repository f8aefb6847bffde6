#include "export/job.hpp"

#include <fmt/format.h>

#include <cmath>

namespace sky {

std::string Job::status() const {
  const double done = progress();
  const double elapsed = std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  std::string percent = fmt::format("{:.0f}%", std::floor(100 * done));
  if (done <= 0 || elapsed < 0.5) return percent;
  const auto seconds = int64_t(std::ceil(std::min(elapsed * (1 - done) / done, 1e12)));
  if (seconds < 60) return fmt::format("{}, {} s left", percent, seconds);
  if (seconds < 3600) return fmt::format("{}, {} min {} s left", percent, seconds / 60, seconds % 60);
  return fmt::format("{}, {} h {} min left", percent, seconds / 3600, seconds / 60 % 60);
}

}  // namespace sky
