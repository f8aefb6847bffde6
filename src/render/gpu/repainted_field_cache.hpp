#pragma once

#include "render/field/field_cache.hpp"

namespace sky {

/// Repaints the whole field whenever its zoom or its time changes, which a GPU can afford in every frame.
class RepaintedFieldCache : public FieldCache {
 public:
  RepaintedFieldCache() : FieldCache(nullptr) {}

  void update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
              double step) override {
    const glm::dvec2 moment = moment_for(painter, frame, layer);
    if (take_look(painter, frame, layer) || step != shown_.step() || moment != shown_.moment() ||
        !shown_.reaches(frame, layer)) {
      shown_.reserve(frame, step, 0);
      shown_.start(frame, moment.x, moment.y, step);
    }
    shown_.cover(shaders, painter, frame, layer, moment.x);
  }
};

}  // namespace sky
