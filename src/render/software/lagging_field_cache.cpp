#include "render/software/lagging_field_cache.hpp"

namespace sky {
namespace {

/// How far the field on show should be at most from the frame's own zoom (in doublings) and time (in
/// seconds). When the view changes course, it may be twice as far. A "change" is how far
/// the moment moves in one frame.
constexpr glm::dvec2 kMostLag(0.3, 0.6);

bool within(glm::dvec2 gap, glm::dvec2 limit) {
  return std::abs(gap.x) <= limit.x && std::abs(gap.y) <= limit.y;
}

}  // namespace

/// Spreads the painting of a field over as many frames as the field on show can last at this rate of change.
/// A nebula changes as the view zooms, so its fields must follow one another closely, or the step from one to
/// the next would show. If there are frames enough, some of the time saved is spent on finer texels.
LaggingFieldCache::Pace LaggingFieldCache::pace_for(const FieldTraits& traits, glm::dvec2 change, double step,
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
void LaggingFieldCache::paint_ahead(Shaders& shaders, Painter& painter, const Frame& frame,
                                    const Layer& layer, glm::dvec2 change, const Pace& pace) {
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

void LaggingFieldCache::update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                               const CacheRequest& request) {
  const double step = request.step;
  const glm::dvec2 moment = moment_for(painter, frame, layer);
  const glm::dvec2 change = moment - std::exchange(moment_, moment);
  const bool edited = take_look(painter, frame, layer, step);
  const FieldTraits traits = painter.traits(layer).value_or(FieldTraits());
  const Pace pace = pace_for(traits, change, step, frame.grid.step);
  // A stale field may be shown only if the layer has not been edited, and the view changes slowly enough for
  // the painting to be spread over several frames. Solid bodies are never shown at another time, because the
  // view rides with them, and they would shake. Impostors spread their painting over frames instead.
  const bool bodies_have_moved = traits.has_limbs && moment.y != shown_.time();
  const bool moves_on = !frame.sharp() && !edited;
  const bool may_lag = moves_on && pace.parts > 1 && !bodies_have_moved;
  painter.prepare(shaders, frame, layer);
  painter.update_impostors(shaders, frame, layer, step, moves_on && bodies_have_moved);
  if (may_lag && (moment != shown_.moment() || pace.step != shown_.step())) {
    paint_ahead(shaders, painter, frame, layer, change, pace);
  } else {
    parts_done_ = 0;
  }
  // If the field on show cannot serve this frame, it is painted anew, all at once.
  if (edited || !within(moment - shown_.moment(), may_lag ? 2.0 * kMostLag : glm::dvec2(0)) ||
      !shown_.reaches(frame, layer)) {
    // Both textures get their room now, since making those of all layers at once takes several frames.
    const bool will_lag = !frame.sharp() && !layer.bodies_move();
    shown_.reserve(frame, will_lag ? pace.finest_step : step, kMostLag.x);
    if (will_lag) next_.reserve(frame, pace.finest_step, kMostLag.x);
    shown_.start(frame, moment.x, moment.y, step);
    parts_done_ = 0;
  }
  // In a pan, this paints only the strip that has come into view.
  shown_.cover(shaders, painter, frame, layer, moment.x, request.share);
}

const ReadbackCache& LaggingFieldCache::read_back() {
  // The next field is read back as its parts are painted, so that no one frame has to read all of it.
  if (parts_done_ > 0) next_.read_back();
  return shown_.read_back();
}

}  // namespace sky
