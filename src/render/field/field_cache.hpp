#pragma once

#include "render/field/cached_field.hpp"

namespace sky {

/// Decides when one layer's field is repainted in a moving view. A pan only extends the cached field. A zoom
/// changes every texel, as does the passing of time in an animated layer, and a GPU then simply repaints the
/// field in each frame. That is too slow on the CPU path, which shows one CachedField stretched for a few
/// frames, while it paints the next one, a part in each frame, for the zoom and time that the view will have.
class FieldCache {
 public:
  /// Four half floats for the cached field, and four floats for the lit sheet that is made from it.
  static constexpr double kBytesATexel = 8 + 16;

  void update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer, double step);
  const CachedField& shown() const { return shown_; }
  /// The field on show, copied to main memory. This waits for GL to finish painting it.
  const ReadbackCache& readback();

 private:
  /// Everything that a field depends on, apart from the view and the time. Any change to it forces a repaint.
  struct Look {
    Layer layer;  // At full opacity.
    std::vector<Layer> influences;
    uint64_t salt = 0;
    double variety = 0;
    double palette_turn = 0;
    double step = 0;
    std::optional<Loop> loop;
    Universe universe;
    Sunlight sunlight;
    std::vector<uint64_t> kept_elsewhere;

    bool operator==(const Look&) const = default;
  };

  /// Over how many frames the next field is painted, and with what texel size.
  struct Pace {
    int parts = 1;
    double step = 0;
    double finest_step = 0;  // At any rate of change.
  };

  static Pace pace_for(const FieldTraits& traits, glm::dvec2 change, double step, double pixel);
  double time_for(const Painter& painter, const Frame& frame, const Layer& layer) const;
  void paint_ahead(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                   glm::dvec2 change, const Pace& pace);

  Look look_;
  CachedField shown_;
  CachedField next_;
  int parts_ = 1;  // The number of frames over which `next_` is painted.
  int parts_done_ = 0;
  glm::dvec2 moment_{0};  // The zoom and time of the last frame.
};

}  // namespace sky
