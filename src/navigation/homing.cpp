#include "navigation/homing.hpp"

#include <glm/geometric.hpp>

#include "sights/sight_kind.hpp"
#include "sights/solid_bodies.hpp"

namespace sky {
namespace {

/// A hand that turns a wheel moves the pointer by up to this much, in view heights, without meaning to.
constexpr double kPointerSlack = 0.015;

bool stops_a_zoom(const Layer& layer) {
  return layer.as<BlackHoles>() != nullptr || (layer.worlds() != nullptr && layer.worlds()->solid);
}

/// The point of a target that is drawn to the pointer, as an offset from the target's centre. It is near the
/// middle of a small target. On a large body it is the very point under the pointer, so that any part of
/// the surface, or the horizon, can be approached.
glm::dvec2 anchor_on(double radius, glm::dvec2 to_pointer) {
  constexpr double kLargeBody = 0.2;
  const double reach = radius * std::lerp(0.25, 0.99, smooth(radius / kLargeBody));
  const double distance = glm::length(to_pointer);
  return distance <= reach ? to_pointer : to_pointer * (reach / distance);
}

/// The doublings that are left to a surface after a zoom toward it. Over the last doubling the speed falls
/// evenly to nothing, so that doubling takes twice the usual turn of the wheel.
double left_after(double left, double doublings) {
  const double turn = std::max((left > 1 ? left + 1 : 2 * std::sqrt(left)) - doublings, 0.0);
  return turn > 2 ? turn - 1 : turn * turn / 4;
}

}  // namespace

bool Homing::keeps_target(const Scene& scene, glm::dvec2 pointer) {
  const Landmark* sight = target(scene);
  if (sight == nullptr || !can_be_reached(scene.layers[sight->layer])) return false;
  if (sight->radius_in(scene) > (target_->body_share > 0 ? kSolidBodyGone : kLargestHomingGlow)) return false;
  const glm::dvec2 offset = sight->centre_in(scene) - pointer;
  target_->strayed += offset - std::exchange(target_->offset, offset);
  // A pointer that is moved onto the target confirms it.
  if (glm::length(offset) < kPointerSlack / 2) target_->strayed = {0, 0};
  return glm::length(target_->strayed) < kPointerSlack;
}

void Homing::choose_target(const Scene& scene, glm::dvec2 pointer) {
  const std::optional<SeenSight> seen = homing_target(scene, pointer);
  if (!seen) return target_.reset();
  if (const Landmark* held = target(scene); held != nullptr && held->id == seen->sight.id) {
    target_->strayed = {0, 0};
    return;
  }
  target_ = {{scene, Landmark(scene, seen->layer, seen->sight, scene.view)},
             body_radius(scene.layers[seen->layer], seen->sight) / seen->sight.radius,
             seen->sight.centre - pointer};
}

double Homing::braked(double doublings, double radius) {
  constexpr double kRounding = 0.01;
  constexpr double kDeliberatePush = 0.9;  // Four notches of a wheel.
  const double left = std::log2(kClosestApproach / radius);
  if (target_->passes || left < -kRounding) return doublings;
  target_->blocked = left < kRounding;
  if (target_->blocked && target_->push) {
    *target_->push += doublings;
    target_->passes = *target_->push > kDeliberatePush;
  }
  return left > 0 ? left - left_after(left, doublings) : 0;
}

View Homing::zoomed(const Scene& scene, double doublings, glm::dvec2 pointer) {
  // The gap between the pointer and the target halves in each doubling. Without homing it would double, so
  // the sky never moves faster than the target would have in a plain zoom.
  constexpr double kHalvingDoublings = 1;
  constexpr double kMostBackingOff = 0.5;  // Two fingers waver, and must not lose the target by that.
  paused_seconds_ = 0;
  const auto plain = [&] { return scene.view.zoomed_to(scene.view.zoom + doublings, pointer); };
  if (doublings <= 0) {
    if (!target_) return plain();
    target_->offset *= std::exp2(doublings);
    target_->backed_off -= doublings;
    target_->blocked = false;
    target_->push.reset();
    if (target_->backed_off > kMostBackingOff) target_.reset();
    return plain();
  }
  if (!keeps_target(scene, pointer)) choose_target(scene, pointer);
  const Landmark* sight = target(scene);
  if (sight == nullptr) return plain();

  const Layer& layer = scene.layers[sight->layer];
  const double radius = sight->radius_in(scene);
  const double allowed = stops_a_zoom(layer) ? braked(doublings, radius) : doublings;
  target_->backed_off = 0;
  if (allowed <= 0) return scene.view;
  const glm::dvec2 centre = sight->centre_in(scene);
  const glm::dvec2 anchor =
      anchor_on(radius * (target_->body_share > 0 ? target_->body_share : 1), pointer - centre);
  const View closer = scene.view.zoomed_to(scene.view.zoom + allowed);
  const double gained = closer.zoom - scene.view.zoom;  // The zoom has a limit.
  const glm::dvec2 gap = (centre + anchor - pointer) * std::exp2(-gained / kHalvingDoublings);
  target_->offset = gap - anchor * std::exp2(gained);
  return closer.panned((centre * std::exp2(gained) - pointer - target_->offset) / layer.parallax);
}

void Homing::wait(double seconds) {
  // The camera eases a zoom out for over half a second before this begins to count.
  constexpr double kDeliberatePause = 0.4;
  paused_seconds_ += seconds;
  if (is_blocked() && paused_seconds_ > kDeliberatePause) target_->push = 0;
}

}  // namespace sky
