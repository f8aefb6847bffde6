// Some work cannot be interrupted, such as a driver compiling a shader or a library compressing a picture.
// The program can still stop at once and leave nothing behind, by cleaning up from another thread.
#pragma once

#include <functional>
#include <list>

namespace sky::tasks {

/// While it lives, `force_exit` calls its function, on another thread.
class ExitCleanup {
 public:
  explicit ExitCleanup(std::function<void()> clean_up);
  ~ExitCleanup();
  ExitCleanup(const ExitCleanup&) = delete;
  ExitCleanup& operator=(const ExitCleanup&) = delete;

 private:
  std::list<std::function<void()>>::iterator entry_;
};

/// Runs every ExitCleanup, the newest first, and ends the process without unwinding any stack.
[[noreturn]] void force_exit(int status);

}  // namespace sky::tasks
