#include "render/field/field_cache.hpp"

namespace sky {
namespace {

constexpr int kPlateParts = 4;
// In doublings and in seconds.
constexpr glm::dvec2 kMostLag(0.2, 0.4);
/// At a faster change, a plate would be stale before it was done.
constexpr glm::dvec2 kMostChange = kMostLag / double(kPlateParts);

bool within(glm::dvec2 gap, glm::dvec2 limit) {
  return std::abs(gap.x) <= limit.x && std::abs(gap.y) <= limit.y;
}
glm::dvec2 moment_of(const Plate& plate) { return {plate.zoom(), plate.time()}; }

}  // namespace

void FieldCache::paint_ahead(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                             glm::dvec2 change) {
  constexpr double kFramesToMidlife = 1.5 * (kPlateParts - 1);
  if (parts_done_ == 0) {
    const glm::dvec2 due = moment_ + kFramesToMidlife * change;
    next_.start(frame, std::clamp(due.x, -kMaxZoom, kMaxZoom), due.y, look_.step, kMostLag.x);
  }
  ++parts_done_;
  const double first_shown_at = moment_.x + (kPlateParts - parts_done_) * change.x;
  Frame then = frame;
  then.view.zoom = first_shown_at;
  if (!next_.reaches(then, layer)) {
    parts_done_ = 0;
    return;
  }
  next_.cover(shaders, painter, frame, layer, first_shown_at, double(parts_done_) / kPlateParts);
  if (parts_done_ < kPlateParts) return;
  parts_done_ = 0;
  std::swap(shown_, next_);
}

void FieldCache::update(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                        double step) {
  const Vantage vantage = frame.vantage(layer);
  const glm::dvec2 moment(frame.view.zoom, layer.animated() ? frame.time : 0);
  const glm::dvec2 change = moment - std::exchange(moment_, moment);
  Look look{layer.settings,  painter.influences(frame.scene, layer),
            vantage.salt,    vantage.parallax,
            vantage.variety, step};
  const bool patient = frame.on_cpu && look == look_ && within(change, kMostChange);
  if (patient && moment != moment_of(shown_)) {
    paint_ahead(shaders, painter, frame, layer, change);
  } else {
    parts_done_ = 0;
  }
  if (look != look_ || !within(moment - moment_of(shown_), patient ? kMostLag : glm::dvec2(0)) ||
      !shown_.reaches(frame, layer)) {
    look_ = std::move(look);
    shown_.start(frame, moment.x, moment.y, step, frame.on_cpu ? kMostLag.x : 0);
  }
  shown_.cover(shaders, painter, frame, layer, moment.x);
}

const Mirror& FieldCache::mirror() {
  if (parts_done_ > 0) next_.mirror().catch_up();
  shown_.mirror().catch_up();
  return shown_.mirror();
}

}  // namespace sky
