#include "tasks/forced_exit.hpp"

#include <cstdlib>
#include <mutex>

namespace sky::tasks {
namespace {

std::mutex cleanups_lock;
std::list<std::function<void()>> cleanups;  // The newest first.

}  // namespace

ExitCleanup::ExitCleanup(std::function<void()> clean_up) {
  const std::lock_guard lock(cleanups_lock);
  entry_ = cleanups.insert(cleanups.begin(), std::move(clean_up));
}

ExitCleanup::~ExitCleanup() {
  const std::lock_guard lock(cleanups_lock);
  cleanups.erase(entry_);
}

void force_exit(int status) {
  // The lock is never released, so that no other thread destroys what is being cleaned up.
  const std::lock_guard lock(cleanups_lock);
  for (const auto& clean_up : cleanups) clean_up();
  std::_Exit(status);
}

}  // namespace sky::tasks
