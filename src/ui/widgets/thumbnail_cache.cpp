#include "ui/widgets/thumbnail_cache.hpp"

#include "render/sights/sight_preparation.hpp"
#include "ui/widgets/thumbnail.hpp"

namespace sky::ui {

void ThumbnailCache::begin_frame(bool busy) {
  constexpr size_t kKept = 64;
  if (sleep_.slept()) entries_.clear();
  entries_.sort([](const Entry& one, const Entry& other) { return one.asked_in > other.asked_in; });
  while (entries_.size() > kKept && entries_.back().asked_in < frame_) entries_.pop_back();
  ++frame_;
  may_draw_ = !busy;
  dirty_ = false;
}

const gl::Target* ThumbnailCache::of(const Scene& scene) {
  auto found = std::find_if(entries_.begin(), entries_.end(),
                            [&](const Entry& entry) { return entry.scene == scene; });
  if (found == entries_.end()) {
    dirty_ = true;
    if (!std::exchange(may_draw_, false)) return nullptr;
    bool is_ready = true;
    notices_.attempt([&] { is_ready = prepare_sights(offscreen_.shaders, scene, thumbnail_pixels()); });
    if (!is_ready) return nullptr;
    found = entries_.insert(entries_.end(), {scene, {}});
    notices_.attempt([&] { found->picture = draw_thumbnail(offscreen_, scene); });
  }
  found->asked_in = frame_;
  return &found->picture;
}

}  // namespace sky::ui
