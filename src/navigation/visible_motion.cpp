#include "navigation/visible_motion.hpp"

#include <glm/geometric.hpp>
#include <numbers>

#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "visiting/orbiting.hpp"

namespace sky {
namespace {

/// An upper estimate, in view heights a second.
double speed_of_bodies(const Scene& scene, const Layer& layer, const Rect& rect) {
  constexpr double kLeastMovingRadius = 0.002;
  constexpr double kLeastTurningRadius = 0.008;  // A smaller body shows no markings.
  const double motion = motion_of(layer);
  const std::unique_ptr<SightKind> kind = kind_of(layer);
  double fastest = 0;
  for (const Sight& sight : sights_of(view_of(scene, layer), {rect, kLeastMovingRadius})) {
    if (sight.radius > kLeastTurningRadius && kind->body_share(sight) > 0)
      fastest = std::max(fastest, SurfaceMotion().speed * motion * sight.radius);
    if (const std::optional<Orbit> orbit = kind->orbit(sight))
      fastest = std::max(fastest, 2 * std::numbers::pi * glm::length(orbit->major) / orbit->period);
  }
  return fastest;
}

/// A camera's stars do not twinkle, and its gas does not drift.
VisibleMotion motion_for_camera(const Scene& scene, const Neighbourhood& around, double rate) {
  const Eye eye = Eye::of(scene.camera, around);
  VisibleMotion motion{.pace = std::lerp(1.0, pace_of_time(eye, around.visited()), scene.handover)};
  const bool is_grounded = around.visited().grounded(eye.altitude()) == 1;
  for (const NearBody& body : around.bodies) {
    const Layer& layer = scene.layers[body.layer];
    if (!layer.visible || !layer.bodies_move()) continue;
    // From the ground it is the sky that turns.
    const double on_screen =
        is_grounded ? 1 / eye.height
                    : body.floor() / (eye.height * (glm::distance(eye.place, body.place) - body.floor()));
    // Orbits are slower than the turning of a globe, but longer.
    const double radii_a_second =
        SurfaceMotion().speed * (is_grounded ? 1 : 1 + 0.2 * glm::length(body.place) / body.solid);
    motion.body_speed =
        std::max(motion.body_speed, rate * motion.pace * motion_of(layer) * radii_a_second * on_screen);
  }
  return motion;
}

}  // namespace

VisibleMotion VisibleMotion::in(const Scene& scene, double aspect, double rate) {
  constexpr double kLeastVisibleSpeed = 0.1 / kReferenceHeight;
  if (const auto around = Neighbourhood::around(scene)) return motion_for_camera(scene, *around, rate);
  const Rect rect{{-aspect / 2, -0.5}, {aspect / 2, 0.5}};
  VisibleMotion motion;
  for (const Layer& layer : scene.layers) {
    if (!layer.visible || !layer.animated()) continue;
    if (layer.twinkles() || !layer.bodies_move()) motion.shimmers = true;
    if (layer.bodies_move() && layer.opacity > 0)
      motion.body_speed = std::max(motion.body_speed, rate * speed_of_bodies(scene, layer, rect));
  }
  if (motion.body_speed < kLeastVisibleSpeed) motion.body_speed = 0;
  return motion;
}

double VisibleMotion::seconds_per_frame(int rows) const {
  constexpr double kPixelsPerFrame = 0.4;
  constexpr double kLongestSeconds = 1;
  if (shimmers) return 0;
  return body_speed > 0 ? std::min(kPixelsPerFrame / (body_speed * rows), kLongestSeconds) : kLongestSeconds;
}

}  // namespace sky
