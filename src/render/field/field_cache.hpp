#pragma once

#include "render/field/cached_field.hpp"

namespace sky {

/// Decides when one layer's field is repainted in a moving view. A pan only extends the cached field. A zoom
/// changes every texel, as does the passing of time in an animated layer, and each BackEnd has a class of its
/// own to deal with that.
class FieldCache {
 public:
  /// Four half floats for the cached field, and four floats for the lit sheet that is made from it.
  static constexpr double kBytesATexel = 8 + 16;

  explicit FieldCache(Readback readback) : shown_(readback) {}
  virtual ~FieldCache() = default;

  virtual void update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                      const CacheRequest& request) = 0;
  const CachedField& shown() const { return shown_; }
  /// The field on show, copied to main memory. This waits for GL to finish painting it.
  virtual const ReadbackCache& read_back() { return shown_.read_back(); }

 protected:
  /// The zoom and the time for which the field must be painted. Such a pair is called a moment.
  glm::dvec2 moment_for(const Painter& painter, const Frame& frame, const Layer& layer) const;
  /// Notes what the field looks like in this frame, and returns whether an edit has changed that.
  bool take_look(const Painter& painter, const Frame& frame, const Layer& layer, double step);

  CachedField shown_;

 private:
  /// Everything that a field depends on, apart from the view and the time. Any change to it forces a repaint.
  struct Look {
    LayerKey key;
    std::vector<LayerKey> influences;
    double step = 0;
    std::optional<Loop> loop;

    bool operator==(const Look&) const = default;
  };

  Look look_;
};

}  // namespace sky
