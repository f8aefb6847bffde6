#pragma once

#include <future>
#include <string>

#include "platform/process.hpp"
#include "tasks/executor.hpp"

namespace sky {

/// While one of these exists, Ctrl+C or SIGTERM ends the command within a second, and leaves no partial file.
/// Usually the job notices between two steps, and unwinds. If a step takes too long, this forces the exit.
class InterruptGuard {
 public:
  /// `name` is that of the file that is being made.
  explicit InterruptGuard(const std::string& name);
  ~InterruptGuard() { finished_.set_value(); }
  InterruptGuard(const InterruptGuard&) = delete;
  InterruptGuard& operator=(const InterruptGuard&) = delete;

 private:
  Interruption interruption_;
  std::promise<void> finished_;
  tasks::Worker watchdog_;
};

}  // namespace sky
