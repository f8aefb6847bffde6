#include "render/field/field_cache.hpp"

namespace sky {
namespace {

/// How far the field on show should be at most from the frame's own zoom (in doublings) and time (in
/// seconds). When the view changes course, it may be twice as far. In this file, a "moment" is such a pair of
/// a zoom and a time, and a "change" is how far it moves in one frame.
constexpr glm::dvec2 kMostLag(0.3, 0.6);

bool within(glm::dvec2 gap, glm::dvec2 limit) {
  return std::abs(gap.x) <= limit.x && std::abs(gap.y) <= limit.y;
}
glm::dvec2 moment_of(const CachedField& field) { return {field.zoom(), field.time()}; }

}  // namespace

/// Spreads the painting of a field over as many frames as the field on show can last at this rate of change.
/// A nebula changes as the view zooms, so its fields must follow one another closely, or the step from one to
/// the next would show. If there are frames enough, some of the time saved is spent on finer texels.
FieldCache::Pace FieldCache::pace_for(const FieldTraits& traits, glm::dvec2 change, double step,
                                      double pixel) {
  constexpr double kMostParts = 16, kUsualLeastParts = 4;
  const glm::dvec2 usual_gap = traits.keeps_shape ? glm::dvec2(0.27, 0.4) : glm::dvec2(0.067, 0.1);
  const glm::dvec2 rate = glm::max(glm::abs(change), 1e-9);
  const double usual =
      std::clamp(std::min(usual_gap.x / rate.x, usual_gap.y / rate.y), kUsualLeastParts, kMostParts);
  const double parts = std::floor(std::min({usual, kMostLag.x / rate.x, kMostLag.y / rate.y}));
  const double finest = std::max(traits.finer_in_parts * step, std::min(pixel, step));
  const bool affords_finer = parts * traits.finer_in_parts * traits.finer_in_parts > 2.2;
  return {int(parts), affords_finer ? finest : step, finest};
}

/// Paints one more part of `next_`, and puts that field on show when it is complete.
void FieldCache::paint_ahead(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                             glm::dvec2 change, const Pace& pace) {
  if (parts_done_ == 0) {
    parts_ = pace.parts;
    // The new field takes `parts_` frames to paint, and is then on show for about as many. It is painted for
    // the moment that the view is expected to reach halfway through that showing, so that it is never far
    // off.
    const glm::dvec2 expected_moment = moment_ + 1.5 * (parts_ - 1) * change;
    next_.reserve(frame, pace.finest_step, kMostLag.x);
    next_.start(frame, std::clamp(expected_moment.x, -kMaxZoom, kMaxZoom), expected_moment.y, pace.step);
  }
  ++parts_done_;
  Frame first_shown = frame;
  first_shown.view.zoom += (parts_ - parts_done_) * change.x;
  // If the view has changed course so that the new field would not cover it, that field is abandoned.
  const bool on_course = next_.reaches(first_shown, layer);
  if (on_course)
    next_.cover(shaders, painter, frame, layer, first_shown.view.zoom, double(parts_done_) / parts_);
  if (on_course && parts_done_ == parts_) std::swap(shown_, next_);
  if (!on_course || parts_done_ == parts_) parts_done_ = 0;
}

/// The time for which the field must be painted. A field that shows nothing that moves, either now or at the
/// time for which it was painted, keeps that time, so that it need not be painted again.
double FieldCache::time_for(const Painter& painter, const Frame& frame, const Layer& layer) const {
  if (!layer.parts().animated) return 0;
  if (frame.time == shown_.time()) return frame.time;
  Frame painted = frame;
  painted.time = shown_.time();
  const Rect rect = frame.grid.rect();
  const bool stays_still = painter.is_still(frame, layer, rect) && painter.is_still(painted, layer, rect);
  return stays_still ? shown_.time() : frame.time;
}

void FieldCache::update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                        double step) {
  const LayerView layer_view = frame.layer_view(layer);
  const glm::dvec2 moment(frame.view.zoom, time_for(painter, frame, layer));
  const glm::dvec2 change = moment - std::exchange(moment_, moment);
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
  const FieldTraits traits = painter.traits(layer).value_or(FieldTraits());
  const Pace pace = pace_for(traits, change, step, frame.grid.step);
  // A stale field may be shown only on the CPU path, where painting is slow, and only if the layer has not
  // been edited and the view changes slowly enough for the painting to be spread over several frames.
  // Solid bodies are never shown at another time, because the view rides with them, and they would shake. The
  // painter spreads their painting over frames by other means.
  const bool bodies_have_moved = traits.has_limbs && moment.y != shown_.time();
  const bool moves_on = frame.on_cpu && !frame.sharp && look == look_;
  const bool may_lag = moves_on && pace.parts > 1 && !bodies_have_moved;
  painter.start_frame(shaders, frame, layer, step, moves_on && bodies_have_moved);
  if (may_lag && (moment != moment_of(shown_) || pace.step != shown_.step())) {
    paint_ahead(shaders, painter, frame, layer, change, pace);
  } else {
    parts_done_ = 0;
  }
  // If the field on show cannot serve this frame, it is painted anew, all at once. On a GPU, that happens
  // whenever the zoom changes, or the time of an animated layer.
  if (look != look_ || !within(moment - moment_of(shown_), may_lag ? 2.0 * kMostLag : glm::dvec2(0)) ||
      !shown_.reaches(frame, layer)) {
    look_ = std::move(look);
    // Both textures get their room now, since making those of all layers at once takes several frames.
    const bool will_lag = frame.on_cpu && !frame.sharp && !layer.bodies_move();
    shown_.reserve(frame, will_lag ? pace.finest_step : step, frame.on_cpu ? kMostLag.x : 0);
    if (will_lag) next_.reserve(frame, pace.finest_step, kMostLag.x);
    shown_.start(frame, moment.x, moment.y, step);
    parts_done_ = 0;
  }
  // In a pan, this paints only the strip that has come into view.
  shown_.cover(shaders, painter, frame, layer, moment.x, frame.painted_share);
}

const ReadbackCache& FieldCache::readback() {
  // The next field is read back as its parts are painted, so that no one frame has to read all of it.
  if (parts_done_ > 0) next_.readback().read_dirty();
  shown_.readback().read_dirty();
  return shown_.readback();
}

}  // namespace sky
