#pragma once

#include "direction/tour/arc_length.hpp"
#include "direction/tour/direct_way.hpp"

namespace sky {

/// The curve between two neighbouring waypoints. It is their direct way, bent near each end so that it has
/// the same direction there as the next segment. As in a Hermite spline, a bend changes the direction at its
/// end, and not the place. It reaches only a few views, so a flight of a thousand doublings stays on course.
class Segment {
 public:
  /// `times` are about those of the scene at the two ends.
  Segment(const Scene& scene, Waypoint from, Waypoint to, glm::dvec2 times);

  const Waypoint& waypoint(int end) const { return end == 0 ? from_ : to_; }
  bool is_flat() const { return from_.has_view() && to_.has_view(); }
  /// Whether it goes anywhere. Equal keys do not.
  bool moves() const { return direct_.whole() > kLeastLength; }
  /// How far a bend reaches. Beside a waypoint that is not a key it is short, so that a steady climb never
  /// sinks.
  double reach_of_bend(int end) const { return std::min(direct_.whole(), waypoint(end).is_key ? 3 : 0.8); }
  /// The direct way's twist for each unit of apparent distance, at one end.
  const Twist& direction(int end) const { return directions_[size_t(end)]; }
  /// The apparent size of a twist at one end.
  double size_of(const Scene& scene, int end, const Twist& twist) const;

  void bend_to(int end, const Twist& direction) {
    bends_[size_t(end)] = direction - directions_[size_t(end)];
  }
  /// Call it after the bending, and before the rest.
  void measure(const Scene& scene);
  double length() const { return bent_.whole(); }
  /// Gives a frame, which has its time, the view or the camera at an apparent distance along it.
  void put_in(Scene& frame, double distance) const;
  /// Near a body, it is the view that frames that.
  View view_at(const Scene& scene, double distance) const;

 private:
  static constexpr double kLeastLength = 1e-5;

  std::unique_ptr<DirectWay> way_at(Scene scene, double time) const;
  TourPose bent_pose(const DirectWay& way, double progress) const;

  Waypoint from_, to_;
  glm::dvec2 times_;
  ArcLength direct_, bent_;
  std::array<Twist, 2> directions_{Twist(0), Twist(0)};
  std::array<Twist, 2> bends_{Twist(0), Twist(0)};
};

}  // namespace sky
