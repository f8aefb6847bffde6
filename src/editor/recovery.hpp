#pragma once

#include <chrono>

#include "editor/recovery_copy.hpp"
#include "storage/file_lock.hpp"
#include "tasks/executor.hpp"

namespace sky {

/// Keeps copies of work where this launch and later ones can find them. Each running viewer has one for its
/// open scene, and holds a lock on it that the system lets go however the viewer ends.
class Recovery {
 public:
  /// Nothing is written until the work differs from `start`.
  Recovery(const Path& folder, WorkSnapshot start);
  ~Recovery();
  Recovery(const Recovery&) = delete;
  Recovery& operator=(const Recovery&) = delete;

  /// The copies that no running viewer owns, the newest first. Those far down that list are removed.
  std::vector<RecoveryCopy> abandoned() const;
  static void discard(const Path& copy);

  /// Call it often: it writes at most once a second, on another thread. With no work, it removes the copy.
  /// Throws if the last write failed.
  void keep(const std::optional<WorkSnapshot>& work);
  /// Writes now, and waits.
  void flush(const std::optional<WorkSnapshot>& work);

  /// The same, even if nothing has changed, so that the viewer that was closed last has the newest copy.
  void close(const std::optional<WorkSnapshot>& work);

  /// Gives work that is being closed a copy of its own, which nobody owns.
  void set_aside(const WorkSnapshot& work);
  /// The reverse, for work that is open again.
  void take_back(const WorkSnapshot& work);

 private:
  void write(const std::optional<WorkSnapshot>& work);
  Path set_aside_path(WorkSnapshot work) const;

  Path file_;
  std::optional<WorkSnapshot> kept_;
  std::optional<FileLock> lock_;
  std::chrono::steady_clock::time_point due_;
  tasks::Task<void> writing_;
};

}  // namespace sky
