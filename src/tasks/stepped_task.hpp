#pragma once

#include <optional>

#include "tasks/executor.hpp"

namespace sky::tasks {

/// Work in short steps that never holds up its caller. A thread takes the steps if one can be had, and
/// otherwise each call of `poll` takes a few. Destroying it ends the work after the step at hand.
template <class Result>
class SteppedTask {
 public:
  /// `step` gives the result when it is done. It must own all that it uses.
  explicit SteppedTask(std::function<std::optional<Result>()> step) : step_(std::move(step)) {
    const auto work = std::make_shared<std::packaged_task<Result()>>([own = step_] {
      for (;; throw_if_cancelled()) {
        if (std::optional<Result> result = own()) return *std::move(result);
      }
    });
    result_ = work->get_future();
    worker_ = Worker([work] { (*work)(); });
  }

  /// Gives the result once, or throws what the work threw.
  std::optional<Result> poll() {
    using Clock = std::chrono::steady_clock;
    if (worker_.started())
      return result_.wait_for(Clock::duration()) == std::future_status::ready ? std::optional(result_.get())
                                                                              : std::nullopt;
    for (const auto end = Clock::now() + std::chrono::milliseconds(8);;) {
      if (std::optional<Result> result = step_(); result || Clock::now() >= end) return result;
    }
  }

 private:
  std::function<std::optional<Result>()> step_;
  std::future<Result> result_;
  Worker worker_;
};

}  // namespace sky::tasks
