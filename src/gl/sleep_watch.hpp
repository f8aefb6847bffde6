#pragma once

#include <chrono>
#include <ctime>
#include <utility>

namespace sky::gl {

/// Notices that the computer has slept, after which some drivers have lost all that was drawn into textures.
class SleepWatch {
 public:
  /// Whether it has slept since the last call.
  bool slept() {
    constexpr std::chrono::seconds kShortestSleep{2};
    const auto before = std::exchange(asleep_, time_asleep());
    return std::chrono::abs(asleep_ - before) > kShortestSleep;
  }

 private:
  /// Plus a constant. The calendar runs on through a sleep, and the steady clock stands still.
  static std::chrono::steady_clock::duration time_asleep() {
    return std::chrono::seconds(std::time(nullptr)) - std::chrono::steady_clock::now().time_since_epoch();
  }

  std::chrono::steady_clock::duration asleep_ = time_asleep();
};

}  // namespace sky::gl
