#pragma once

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace sky {

inline size_t worker_count() {
  static const size_t count = std::clamp<size_t>(std::thread::hardware_concurrency(), 1, 8);
  return count;
}

/// Calls `work(index, worker)` for each index below `count`. No two calls at once have the same worker.
template <class Work>
void in_parallel(size_t count, const Work& work) {
  std::atomic<size_t> next = 0;
  const auto take_turns = [&](size_t worker) {
    for (size_t index = next++; index < count; index = next++) work(index, worker);
  };
  std::vector<std::future<void>> helpers;
  for (size_t worker = 1; worker < std::min(worker_count(), count); ++worker)
    helpers.push_back(std::async(std::launch::async | std::launch::deferred, take_turns, worker));
  take_turns(0);
  for (std::future<void>& helper : helpers) helper.get();
}

}  // namespace sky
