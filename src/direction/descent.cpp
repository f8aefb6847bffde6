#include "direction/descent.hpp"

#include <glm/gtc/quaternion.hpp>

#include "landing/near_ground.hpp"

namespace sky {

Descent::Descent(const NearBody& body, const BodyCamera& from, const BodyCamera& to)
    : body_(body), from_(from), to_(to) {
  constexpr int kSteps = 240;
  const auto doublings_of = [&](const BodyCamera& camera) {
    return std::log2(std::max(camera.altitude / body.radius_km, body.closest - 1));
  };
  const double angle = angle_between(up_of(from), up_of(to));
  const double first = doublings_of(from), last = doublings_of(to);
  const double top = std::max({first, last, std::log2(std::min(0.8 * angle, 1.6) + 1e-12)});
  // The two ramps meet in a rounded corner, which takes up so many doublings.
  const double corner = 1.2 * std::min(angle / std::exp2(top), 1.0) + 1e-6;
  const double span = 2 * top - first - last + 2 * corner;
  waypoints_ = {{0, first, 0}};
  for (int step = 1; step <= kSteps; ++step) {
    const double along = span * step / kSteps, off = along - (top - first + corner);
    const double rounded = std::abs(off) < 2 * corner ? off * off / (4 * corner) + corner : std::abs(off);
    const double doublings = std::max(top + corner - rounded, off < 0 ? first : last);
    // Its speed over the ground is in proportion to its height.
    waypoints_.push_back({0, doublings, waypoints_.back().travelled + std::exp2(doublings)});
  }
  const double whole = waypoints_.back().travelled;
  for (size_t index = 1; index < waypoints_.size(); ++index) {
    Waypoint& own = waypoints_[index];
    const Waypoint& before = waypoints_[index - 1];
    own.travelled /= whole;
    const double across =
        1.6 * angle * (own.travelled - before.travelled) / std::min(std::exp2(own.doublings), 0.8);
    own.length = before.length + std::hypot(own.doublings - before.doublings, across) + 1e-4;
  }
}

Descent::Waypoint Descent::waypoint_at(double progress) const {
  const double length = std::clamp(progress, 0.0, 1.0) * waypoints_.back().length;
  const auto after = std::find_if(waypoints_.begin() + 1, waypoints_.end() - 1,
                                  [&](const Waypoint& one) { return one.length >= length; });
  const Waypoint& before = after[-1];
  const double share = (length - before.length) / (after->length - before.length);
  return {length, std::lerp(before.doublings, after->doublings, share),
          std::lerp(before.travelled, after->travelled, share)};
}

BodyCamera Descent::at(double progress) const {
  if (progress <= 0 || progress >= 1) return progress <= 0 ? from_ : to_;
  const Waypoint waypoint = waypoint_at(progress);
  const glm::dquat whole(up_of(from_), up_of(to_));
  BodyCamera camera =
      carried_to(from_, glm::slerp(glm::dquat(1, 0, 0, 0), whole, waypoint.travelled) * up_of(from_));
  camera.altitude = std::exp2(waypoint.doublings) * body_.radius_km;
  const double turned = smooth(1.3 * progress), left = 1 - smooth(3 * progress),
               arrived = smooth(3 * progress - 2);
  const double turn = std::remainder(to_.heading - carried_to(from_, up_of(to_)).heading, 360);
  camera.heading = glm::mod(camera.heading + turned * turn, 360.0);
  const auto off_rest = [&](const BodyCamera& end) {
    return end.pitch - resting_pitch(body_, end.altitude / body_.radius_km);
  };
  // A short flight keeps the pitch that it has.
  const double is_long = smooth(waypoints_.back().length / 6);
  const double off = std::lerp(std::lerp(off_rest(from_), off_rest(to_), progress),
                               left * off_rest(from_) + arrived * off_rest(to_), is_long);
  camera.pitch = std::clamp(resting_pitch(body_, std::exp2(waypoint.doublings)) + off, -90.0, 90.0);
  camera.roll = left * from_.roll + arrived * to_.roll;
  camera.fov = std::lerp(from_.fov, to_.fov, turned);
  return camera;
}

double Descent::seconds() const { return 0.8 + 0.36 * waypoints_.back().length; }

BodyCamera camera_above(BodyCamera camera, const NearBody& body) {
  camera.altitude = 1.3 * body.solid * body.radius_km;
  camera.pitch = -90;
  camera.roll = 0;
  camera.fov = BodyCamera().fov;
  return camera;
}

}  // namespace sky
