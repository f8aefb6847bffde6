#include "render/software/lagging_field_cache.hpp"

namespace sky {
namespace {

/// How far the field on show should be at most from the frame's own zoom (in doublings) and time (in
/// seconds). When the view changes course, it may be twice as far. A "change" is how far
/// the moment moves in one frame.
constexpr glm::dvec2 kMostLag(0.3, 0.6);

/// How far a field's texture lets the view zoom out, in doublings. Sharp frames do not zoom.
double slack_for(const Frame& frame) { return frame.sharp() ? 0 : kMostLag.x; }

bool within(glm::dvec2 gap, glm::dvec2 limit) {
  return std::abs(gap.x) <= limit.x && std::abs(gap.y) <= limit.y;
}

}  // namespace

/// Spreads the painting of a field over as many frames as the field on show can last at this rate of change.
/// A nebula changes as the view zooms, so its fields must follow one another closely, or the step from one to
/// the next would show. If there are frames enough, some of the time saved is spent on finer texels.
LaggingFieldCache::Pace LaggingFieldCache::pace_for(const Frame& frame, const FieldTraits& traits,
                                                    glm::dvec2 change, double step) {
  constexpr double kMostParts = 16, kUsualLeastParts = 4;
  const glm::dvec2 usual_gap = traits.keeps_shape ? glm::dvec2(0.27, 0.4) : glm::dvec2(0.067, 0.1);
  const int parts = KeySchedule::frames_between_keys(
      {{change.x, usual_gap.x, kMostLag.x}, {change.y, usual_gap.y, kMostLag.y}},
      frame.sharp() ? kMostParts : kUsualLeastParts, kMostParts);
  const double finest = std::max(traits.finer_in_parts * step, std::min(frame.grid.step, step));
  const bool affords_finer = parts * traits.finer_in_parts * traits.finer_in_parts > 2.2;
  return {parts, affords_finer ? finest : step, finest};
}

/// Paints one more part of `next_`, and puts that field on show when it is complete.
void LaggingFieldCache::paint_ahead(Shaders& shaders, Painter& painter, const Frame& frame,
                                    const Layer& layer, glm::dvec2 change, const Pace& pace) {
  if (schedule_.parts() == 0) {
    schedule_.start(pace.parts);
    // The new field takes so many frames to paint, and is then on show for about as many. It is painted for
    // the moment that the view is expected to reach halfway through that showing, so that it is never far
    // off.
    const glm::dvec2 expected_moment = moment_ + 1.5 * (pace.parts - 1) * change;
    next_.reserve(frame, pace.finest_step, slack_for(frame));
    next_.start(frame, std::clamp(expected_moment.x, -kMaxZoom, kMaxZoom), expected_moment.y, pace.step);
  }
  schedule_.advance();
  Frame first_shown = frame;
  first_shown.view.zoom += schedule_.parts_left() * change.x;
  // If the view has changed course so that the new field would not cover it, that field is abandoned.
  if (!next_.reaches(first_shown, layer)) return schedule_.start(0);
  next_.cover(shaders, painter, frame, layer, first_shown.view.zoom, schedule_.share_done());
  if (schedule_.parts_left() > 0) return;
  std::swap(shown_, next_);
  schedule_.start(0);
}

void LaggingFieldCache::update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                               double step) {
  const glm::dvec2 moment = moment_for(painter, frame, layer);
  const glm::dvec2 change = moment - std::exchange(moment_, moment);
  const bool edited = take_look(painter, frame, layer);
  const FieldTraits traits = painter.traits(layer).value_or(FieldTraits());
  const Pace pace = pace_for(frame, traits, change, step);
  // A stale field may be shown only if the layer has not been edited, and the view changes slowly enough for
  // the painting to be spread over several frames. Solid bodies are never shown at another time, because the
  // view rides with them, and they would shake. Impostors spread their painting over frames instead.
  const bool bodies_have_moved = traits.has_limbs && moment.y != shown_.time();
  const bool may_lag = !edited && pace.parts > 1 && !bodies_have_moved;

  Frame own = frame;
  if (frame.live() && layer.bodies_move()) impostors_.prepare(shaders);
  if (bodies_have_moved && !edited) {
    impostors_.update(shaders, frame, layer, step);
    own.stand_ins = &impostors_;
  } else if (edited || !frame.sharp()) {
    impostors_.clear();  // A sharp frame keeps them, since it is often drawn again before time has moved on.
  }

  if (may_lag && (moment != shown_.moment() || pace.step != shown_.step())) {
    paint_ahead(shaders, painter, frame, layer, change, pace);
  } else {
    schedule_.start(0);
    if (frame.sharp()) next_ = CachedField(staging_);  // It would be large, and may long be idle.
  }
  // If the field on show cannot serve this frame, it is painted anew, all at once.
  if (edited || !within(moment - shown_.moment(), may_lag ? 2.0 * kMostLag : glm::dvec2(0)) ||
      !shown_.reaches(frame, layer)) {
    // In a sharp frame that would take too long for anything but impostors, so the rest starts coarse.
    const double first_step =
        frame.sharp() && !bodies_have_moved ? std::max(step, kUsualCoarseness * frame.grid.step) : step;
    const bool will_lag = !frame.sharp() && !layer.bodies_move();
    shown_.reserve(frame, will_lag ? pace.finest_step : first_step, slack_for(frame));
    shown_.start(frame, moment.x, moment.y, first_step);
    schedule_.start(0);
  }
  // In a pan, this paints only the strip that has come into view.
  shown_.cover(shaders, painter, own, layer, moment.x);
  is_refining_ = shown_.step() > pace.step;
}

const ReadbackCache& LaggingFieldCache::read_back() {
  // The next field is read back as its parts are painted, so that no one frame has to read all of it.
  if (schedule_.parts_done() > 0) next_.read_back();
  return shown_.read_back();
}

}  // namespace sky
