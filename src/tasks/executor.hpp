// All background and parallel work starts here. Where there are no threads, the same calls do the work on the
// calling thread, so no caller needs a second way.
#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <future>
#include <memory>
#include <stdexcept>
#include <thread>
#include <utility>

namespace sky::tasks {

/// Threads are used unless they are turned off here, or the system refuses to start one.
void use_threads(bool wanted);

/// How many calls `parallel_for` may make at the same time.
size_t worker_count();

/// Calls `work(index, worker)` for each index below `count`, and waits for them all. `worker` is below
/// `worker_count()`, and no two calls that run at the same time have the same one.
void parallel_for(size_t count, const std::function<void(size_t index, size_t worker)>& work);

/// Thrown inside a task whose result is no longer wanted.
struct Cancelled : std::runtime_error {
  Cancelled() : std::runtime_error("cancelled") {}
};

/// Whether the task that runs on this thread has been cancelled. Outside a task it is false.
bool is_cancelled();

/// Every long loop that may run in a task calls this, so that cancelling the task is quick.
inline void throw_if_cancelled() {
  if (is_cancelled()) throw Cancelled();
}

/// A thread that can be asked to stop. Destroying it cancels the work, and waits for that to end.
class Worker {
 public:
  Worker() = default;
  /// Does nothing if no thread can be had; `started` tells.
  explicit Worker(std::function<void()> work);
  Worker(Worker&&) noexcept = default;
  Worker& operator=(Worker&& other) noexcept;
  ~Worker();

  bool started() const { return thread_.joinable(); }
  /// Cancels the work, and does not wait for it.
  void abandon();

 private:
  std::shared_ptr<std::atomic<bool>> cancelled_;
  std::thread thread_;
};

/// Work that runs in the background and gives a result. Destroying a task cancels it, and waits for it to
/// end.
template <class Result>
class Task {
 public:
  Task() = default;
  /// With no threads, the work is done before this returns.
  explicit Task(std::function<Result()> work) {
    const auto packaged = std::make_shared<std::packaged_task<Result()>>(std::move(work));
    result_ = packaged->get_future();
    worker_ = Worker([packaged] { (*packaged)(); });
    if (!worker_.started()) (*packaged)();
  }

  /// False for a task that was never given work, or whose result has been taken.
  bool pending() const { return result_.valid(); }

  /// Whether the work has ended. It waits for at most `patience`.
  bool ready(std::chrono::milliseconds patience = {}) const {
    return result_.wait_for(patience) == std::future_status::ready;
  }

  /// Waits for the result, or throws what the work threw. A task that waits here can still be cancelled.
  Result get() const {
    while (!ready(std::chrono::milliseconds(20))) throw_if_cancelled();
    return result_.get();
  }

  /// The same, after which this task is empty.
  Result take() { return std::exchange(*this, {}).get(); }

  /// Empties the task without waiting, for work that may hang, such as reading a network folder. Such work
  /// must own all that it uses.
  void abandon() {
    worker_.abandon();
    result_ = {};
  }

 private:
  std::shared_future<Result> result_;
  Worker worker_;
};

}  // namespace sky::tasks
