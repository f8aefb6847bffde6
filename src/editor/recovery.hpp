#pragma once

#include <chrono>
#include <future>
#include <optional>

#include "scene/files.hpp"
#include "scene/scene.hpp"

namespace sky {

/// Keeps a copy of the work where the next launch can find it. Each running viewer has a file of its own, and
/// holds a lock that the system lets go however the viewer ends.
class Recovery {
 public:
  /// Nothing is written until the scene differs from `start`.
  Recovery(Path folder, Scene start);
  ~Recovery();
  Recovery(const Recovery&) = delete;
  Recovery& operator=(const Recovery&) = delete;

  /// The newest work that no running viewer owns. Files far down that list are removed.
  std::optional<Path> abandoned() const;
  static void discard(const Path& file);

  /// Call it often: it writes at most once a second, on another thread. Throws if the last write failed.
  void keep(const Scene& scene);
  /// Writes now, and waits.
  void flush(const Scene& scene);

 private:
  void write(const Scene& scene);

  Path file_;
  Scene kept_;
  int lock_ = -1;
  std::chrono::steady_clock::time_point due_;
  std::future<void> writing_;
};

}  // namespace sky
