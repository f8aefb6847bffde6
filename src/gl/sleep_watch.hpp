#pragma once

#include <chrono>
#include <ctime>
#include <utility>

namespace sky::gl {

/// Notices that the computer has slept, after which some drivers have lost all that was drawn into textures.
class SleepWatch {
 public:
  /// Whether the computer has slept since the last call.
  bool slept() {
    constexpr std::chrono::seconds kShortestSleep{2};
    const auto before = std::exchange(asleep_, time_asleep());
    return std::chrono::abs(asleep_ - before) > kShortestSleep;
  }

 private:
  /// The total time spent asleep, plus an unknown constant. The calendar clock runs on through a sleep while
  /// the steady clock stands still, so their difference grows by the length of the sleep.
  static std::chrono::steady_clock::duration time_asleep() {
    return std::chrono::seconds(std::time(nullptr)) - std::chrono::steady_clock::now().time_since_epoch();
  }

  std::chrono::steady_clock::duration asleep_ = time_asleep();
};

}  // namespace sky::gl
