#include "render/field/field_cache.hpp"

namespace sky {

/// A field that shows nothing that moves, either now or at the
/// time for which it was painted, keeps that time, so that it need not be painted again.
glm::dvec2 FieldCache::moment_for(const Painter& painter, const Frame& frame, const Layer& layer) const {
  if (!layer.parts().animated) return {frame.view.zoom, 0};
  if (frame.time == shown_.time()) return {frame.view.zoom, frame.time};
  Frame painted = frame;
  painted.time = shown_.time();
  const Rect rect = frame.grid.rect();
  const bool stays_still = painter.is_still(frame, layer, rect) && painter.is_still(painted, layer, rect);
  return {frame.view.zoom, stays_still ? shown_.time() : frame.time};
}

bool FieldCache::take_look(const Painter& painter, const Frame& frame, const Layer& layer) {
  Look look{frame.key_of(layer), {}, frame.scene.loop};
  for (const Layer* other : painter.influences(frame.scene, layer))
    look.influences.push_back(frame.key_of(*other));
  if (look == look_) return false;
  look_ = std::move(look);
  return true;
}

}  // namespace sky
