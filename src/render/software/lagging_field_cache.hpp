#pragma once

#include "render/field/field_cache.hpp"
#include "render/software/impostors.hpp"

namespace sky {

/// Shows one CachedField stretched for a few frames, while it paints the next one, a part in each frame, for
/// the zoom and the time that the view will have. A software renderer is too slow to repaint in every frame.
class LaggingFieldCache : public FieldCache {
 public:
  explicit LaggingFieldCache(const std::shared_ptr<StagingTexture>& staging)
      : FieldCache(staging), staging_(staging) {}

  void update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
              double step) override;
  bool is_refining() const override { return is_refining_; }
  const ReadbackCache& read_back() override;

 private:
  /// Over how many frames the next field is painted, and with what texel size.
  struct Pace {
    int parts = 1;
    double step = 0;
    double finest_step = 0;  // At any rate of change.
  };

  static Pace pace_for(const Frame& frame, const FieldTraits& traits, glm::dvec2 change, double step);
  void paint_ahead(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                   glm::dvec2 change, const Pace& pace);

  std::shared_ptr<StagingTexture> staging_;
  CachedField next_{staging_};
  KeySchedule schedule_;  // Of `next_`.
  Impostors impostors_;
  bool is_refining_ = false;
  glm::dvec2 moment_{0};  // The zoom and time of the last frame.
};

}  // namespace sky
