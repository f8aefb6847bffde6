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
  static constexpr double kBytesATexelOfBodies = 8 + 8;  ///< Their sheet has half floats too.

  explicit FieldCache(std::shared_ptr<StagingTexture> staging) : shown_(std::move(staging)) {}
  virtual ~FieldCache() = default;

  /// Paints what the frame needs, on texels that are `step` view heights wide.
  virtual void update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                      double step) = 0;
  /// Whether further frames of the same view and time would make the field finer.
  virtual bool is_refining() const { return false; }

  const CachedField& shown() const { return shown_; }
  /// The field on show, copied to main memory. This waits for GL to finish painting it.
  virtual const ReadbackCache& read_back() { return shown_.read_back(); }

 protected:
  /// The zoom and the time for which the field must be painted. Such a pair is called a moment.
  glm::dvec2 moment_for(const Painter& painter, const Frame& frame, const Layer& layer) const;
  /// Notes what the field looks like in this frame, and returns whether an edit has changed that.
  bool take_look(const Painter& painter, const Frame& frame, const Layer& layer);

  CachedField shown_;

 private:
  /// Everything that a field depends on, apart from the view and the time. Any change to it forces a repaint.
  struct Look {
    LayerKey key;
    std::vector<LayerKey> influences;
    std::optional<Loop> loop;

    bool operator==(const Look&) const = default;
  };

  Look look_;
};

}  // namespace sky
