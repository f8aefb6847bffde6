#include "tasks/executor.hpp"

#include <algorithm>
#include <system_error>
#include <vector>

namespace sky::tasks {
namespace {

std::atomic<bool> threads_are_wanted = true;
thread_local const std::atomic<bool>* this_task_is_cancelled = nullptr;

}  // namespace

void use_threads(bool wanted) { threads_are_wanted = wanted; }

size_t worker_count() {
  constexpr size_t kMostWorkers = 8;
  static const size_t cores = std::clamp<size_t>(std::thread::hardware_concurrency(), 1, kMostWorkers);
  return threads_are_wanted ? cores : 1;
}

void parallel_for(size_t count, const std::function<void(size_t index, size_t worker)>& work) {
  std::atomic<size_t> next = 0;
  const auto take_indices = [&](size_t worker) {
    for (size_t index = next++; index < count; index = next++) work(index, worker);
  };
  std::vector<Task<void>> others;
  for (size_t worker = 1; worker < std::min(worker_count(), count); ++worker)
    others.emplace_back([&take_indices, worker] { take_indices(worker); });
  take_indices(0);
  for (const Task<void>& other : others) other.get();
}

bool is_cancelled() {
  return this_task_is_cancelled != nullptr && this_task_is_cancelled->load(std::memory_order_relaxed);
}

Worker::Worker(std::function<void()> work) : cancelled_(std::make_shared<std::atomic<bool>>(false)) {
  if (!threads_are_wanted) return;
  try {
    thread_ = std::thread([cancelled = cancelled_, work = std::move(work)] {
      this_task_is_cancelled = cancelled.get();
      work();
    });
  } catch (const std::system_error&) {
    // The system has no thread to give, and `started` says so.
  }
}

Worker& Worker::operator=(Worker&& other) noexcept {
  const Worker replaced(std::move(*this));
  cancelled_ = std::move(other.cancelled_);
  thread_ = std::move(other.thread_);
  return *this;
}

Worker::~Worker() {
  if (!started()) return;
  *cancelled_ = true;
  thread_.join();
}

void Worker::abandon() {
  if (!started()) return;
  *cancelled_ = true;
  thread_.detach();
}

}  // namespace sky::tasks
