#pragma once

#include <chrono>

#include "editor/kept/recovery_copy.hpp"
#include "storage/file_lock.hpp"
#include "tasks/executor.hpp"

namespace sky {

/// Keeps recovery copies of scenes on disk, for this launch and later ones. Each running viewer has one copy,
/// of its open scene, and holds a lock on it. The system releases the lock even after a crash.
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

  /// Like `flush`, but writes even if nothing has changed, so that the viewer closed last has the newest
  /// copy.
  void close(const std::optional<WorkSnapshot>& work);

  /// Writes unsaved work that is being closed to a separate, unlocked copy, which the Gallery lists.
  void set_aside(const WorkSnapshot& work);
  /// Removes the copy that `set_aside` made, because that work is open again.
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
