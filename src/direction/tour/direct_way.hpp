#pragma once

#include <memory>

#include "direction/tour/twist.hpp"
#include "direction/tour/waypoint.hpp"

namespace sky {

/// Where a tour's camera is. A way through the flat view uses `flat`, and any other uses `eye`.
struct TourPose {
  FlatPose flat{};
  Eye eye{};
};

/// The direct way between two neighbouring waypoints, with the bodies where they are at one moment: a Flight,
/// a Passage or a Descent. An `end` is 0 for its start and 1 for its goal.
class DirectWay {
 public:
  /// `scene` has that moment. `times` are about those at which the tour passes the two ends. The waypoints
  /// must outlive it.
  static std::unique_ptr<DirectWay> between(const Scene& scene, const Waypoint& from, const Waypoint& to,
                                            glm::dvec2 times);
  virtual ~DirectWay() = default;

  /// From 0 to 1. The speed need not be even.
  virtual TourPose at(double progress) const = 0;
  virtual double distance(const TourPose& from, const TourPose& to) const = 0;
  /// These two use the kind of twist that suits the waypoint at one end, so that the ways on either side of a
  /// waypoint agree.
  virtual Twist twist(int end, const TourPose& from, const TourPose& to) const = 0;
  virtual TourPose moved(int end, const TourPose& pose, const Twist& twist) const = 0;
  /// Steers a pose around the bodies that lie in the way.
  virtual TourPose avoiding_bodies(const TourPose& pose, double /*progress*/) const { return pose; }
  /// `from_ends` are the apparent distances to the two ends, by which a handover advances.
  virtual void put_in(Scene& frame, const TourPose& pose, glm::dvec2 from_ends) const = 0;
};

}  // namespace sky
