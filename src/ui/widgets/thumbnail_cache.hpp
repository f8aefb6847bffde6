#pragma once

#include <list>

#include "editor/notices.hpp"
#include "export/picture_job.hpp"

namespace sky::ui {

/// Thumbnails of any scenes. At most one is drawn in a frame, and only once the shaders of its sights are
/// built, so that the window never stalls.
class ThumbnailCache {
 public:
  ThumbnailCache(OffscreenRenderer& offscreen, Notices& notices) : offscreen_(offscreen), notices_(notices) {}

  /// Call it once a frame, first. Nothing is drawn while the user is `busy`. Pictures that were not asked for
  /// in the last frame may go.
  void begin_frame(bool busy);
  /// Returns null until the thumbnail has been drawn, which may take several frames.
  const gl::Target* of(const Scene& scene);
  bool has_pending_thumbnails() const { return dirty_; }

 private:
  struct Entry {
    Scene scene;
    gl::Target picture;
    uint64_t asked_in = 0;
  };

  OffscreenRenderer& offscreen_;
  Notices& notices_;
  std::list<Entry> entries_;
  gl::SleepWatch sleep_;
  uint64_t frame_ = 0;
  bool may_draw_ = false;
  bool dirty_ = false;
};

}  // namespace sky::ui
