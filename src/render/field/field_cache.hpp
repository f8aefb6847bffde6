#pragma once

#include "render/field/cached_field.hpp"

namespace sky {

/// One field in a moving view. A GPU paints it anew for each zoom and time. On the processor's path a plate
/// is shown stretched for a few frames, while the next is painted a part each frame, for where the view will
/// be.
class FieldCache {
 public:
  /// Its own half floats, and the lit sheet that is made from them.
  static constexpr double kBytesATexel = 8 + 16;

  void update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer, double step);
  const CachedField& shown() const { return shown_; }
  /// Up to date. It waits for GL.
  const ReadbackCache& readback();

 private:
  /// All that a field depends on, but the view and the time.
  struct Look {
    Layer layer;  // At full opacity.
    std::vector<Layer> influences;
    uint64_t salt = 0;
    double variety = 0;
    double palette_turn = 0;
    double step = 0;
    std::optional<Loop> loop;

    bool operator==(const Look&) const = default;
  };

  /// Over how many frames a plate is painted, and on what texels.
  struct Pace {
    int parts = 1;
    double step = 0;
  };

  static Pace pace_for(const FieldTraits& traits, glm::dvec2 change, double step);
  void paint_ahead(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                   glm::dvec2 change, const Pace& pace);

  Look look_;
  CachedField shown_;
  CachedField next_;
  int parts_ = 1;  // Of the next plate.
  int parts_done_ = 0;
  glm::dvec2 moment_{0};  // The last frame's zoom and time.
};

}  // namespace sky
