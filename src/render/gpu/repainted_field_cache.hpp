#pragma once

#include "render/field/field_cache.hpp"

namespace sky {

/// Repaints the whole field whenever its zoom or its time changes, which a GPU can afford in every frame.
class RepaintedFieldCache : public FieldCache {
 public:
  RepaintedFieldCache() : FieldCache(Readback::kNone) {}

  void update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
              const CacheRequest& request) override {
    const glm::dvec2 moment = moment_for(painter, frame, layer);
    painter.prepare(shaders, frame, layer);
    if (take_look(painter, frame, layer, request.step) || moment != shown_.moment() ||
        !shown_.reaches(frame, layer)) {
      shown_.reserve(frame, request.step, 0);
      shown_.start(frame, moment.x, moment.y, request.step);
    }
    shown_.cover(shaders, painter, frame, layer, moment.x, request.share);
  }
};

}  // namespace sky
