#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>
#include <set>
#include <string>

#include "tasks/executor.hpp"

namespace sky {

/// Builds programs on a thread of its own, in a second GL context, only to fill the driver's cache on disk. A
/// software renderer takes up to a second over a program, and a fiftieth of that once it is in the cache.
class BackgroundCompiler {
 public:
  /// Makes the second context current on the calling thread, or releases it. It returns false if it cannot.
  using ContextSwitch = std::function<bool(bool current)>;
  using Build = std::function<void()>;

  explicit BackgroundCompiler(ContextSwitch switch_context);
  BackgroundCompiler(const BackgroundCompiler&) = delete;
  BackgroundCompiler& operator=(const BackgroundCompiler&) = delete;
  ~BackgroundCompiler();

  /// False if there is no thread or no context to work in.
  bool works() const { return works_; }
  /// Queues a program, unless it has been requested already, and returns whether the work on it has ended. An
  /// urgent one goes to the front of the queue.
  bool request(const std::string& key, Build build, bool urgent);
  /// Takes a program out of the queue, or waits for it if it is being built.
  void withdraw(const std::string& key);

 private:
  void work();

  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<std::pair<std::string, Build>> queue_;
  std::string building_;
  std::set<std::string> done_;
  bool stopping_ = false;
  bool works_ = false;
  tasks::Worker worker_;
};

}  // namespace sky
