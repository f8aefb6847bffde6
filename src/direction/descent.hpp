#pragma once

#include <vector>

#include "direction/passage.hpp"

namespace sky {

/// A flight between two cameras at one world, of which at least one is near the ground. It rises as far as it
/// must, covers the way while it is high, and tips up as it comes down. Each second halves its height as
/// often.
class Descent {
 public:
  Descent(const NearBody& body, const BodyCamera& from, const BodyCamera& to);

  /// From 0 to 1. It is not eased.
  BodyCamera at(double progress) const;
  /// From 0 to 1: the share of the way over the ground that is behind it. A change of the hour is least seen
  /// then.
  double travelled(double progress) const { return waypoint_at(progress).travelled; }
  /// At a comfortable pace.
  double seconds() const;
  /// Whether it is no more than a hop, or a turn on the spot.
  bool is_short() const { return waypoints_.back().length < 4; }

 private:
  struct Waypoint {
    double length;     // Of the flight up to here.
    double doublings;  // Of the altitude, in the body's radii.
    double travelled;
  };

  Waypoint waypoint_at(double progress) const;

  NearBody body_;
  BodyCamera from_, to_;
  std::vector<Waypoint> waypoints_;
};

/// Whether a camera turns with the ground at all, so that a flight from or to it must be a Descent.
inline bool is_grounded(const BodyCamera& camera, const NearBody& body) {
  return body.grounded(camera.altitude / body.radius_km) > 0;
}

/// The camera in a low orbit, straight above another.
BodyCamera camera_above(BodyCamera camera, const NearBody& body);

}  // namespace sky
