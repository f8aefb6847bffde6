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

bool FieldCache::take_look(const Painter& painter, const Frame& frame, const Layer& layer, double step) {
  const LayerView layer_view = frame.layer_view(layer);
  Look look{layer,
            painter.influences(frame.scene, layer),
            layer_view.salt,
            layer_view.variety,
            layer_view.palette_turn,
            step,
            layer_view.loop,
            layer_view.universe ? *layer_view.universe : Universe(),
            layer_view.sunlight,
            layer_view.kept_elsewhere};
  // Opacity is applied when the field is shaded, so changing it need not repaint anything.
  look.layer.opacity = 1;
  if (look == look_) return false;
  look_ = std::move(look);
  return true;
}

}  // namespace sky
