#pragma once

#include "render/field/field_cache.hpp"

namespace sky {

/// Shows one CachedField stretched for a few frames, while it paints the next one, a part in each frame, for
/// the zoom and the time that the view will have. A software renderer is too slow to repaint in every frame.
class LaggingFieldCache : public FieldCache {
 public:
  LaggingFieldCache() : FieldCache(Readback::kKept) {}

  void update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
              const CacheRequest& request) override;
  const ReadbackCache& read_back() override;

 private:
  /// Over how many frames the next field is painted, and with what texel size.
  struct Pace {
    int parts = 1;
    double step = 0;
    double finest_step = 0;  // At any rate of change.
  };

  static Pace pace_for(const FieldTraits& traits, glm::dvec2 change, double step, double pixel);
  void paint_ahead(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                   glm::dvec2 change, const Pace& pace);

  CachedField next_{Readback::kKept};
  int parts_ = 1;  // The number of frames over which `next_` is painted.
  int parts_done_ = 0;
  glm::dvec2 moment_{0};  // The zoom and time of the last frame.
};

}  // namespace sky
