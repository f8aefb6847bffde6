#include "direction/tour/segment.hpp"

#include <map>

namespace sky {
namespace {

/// No part of the curve counts as shorter than its share of `least`.
ArcLength arc_length_of(const DirectWay& way, const std::function<TourPose(double)>& pose_at, double least) {
  std::map<double, TourPose> poses;
  const auto pose = [&](double progress) -> const TourPose& {
    const auto known = poses.find(progress);
    return known != poses.end() ? known->second : poses.emplace(progress, pose_at(progress)).first->second;
  };
  return ArcLength([&](double from, double to) {
    return std::max(way.distance(pose(from), pose(to)), least * (to - from));
  });
}

}  // namespace

Segment::Segment(const Scene& scene, Waypoint from, Waypoint to, glm::dvec2 times)
    : from_(std::move(from)), to_(std::move(to)), times_(times) {
  const auto midway = way_at(scene, (times[0] + times[1]) / 2);
  direct_ = arc_length_of(
      *midway, [&](double progress) { return midway->avoiding_bodies(midway->at(progress), progress); }, 0);
  for (int end = 0; end < 2 && moves(); ++end) {
    const auto way = way_at(scene, times[end]);
    const double step = std::min(0.005, direct_.whole() / 50);
    const TourPose at_end = way->at(end),
                   inward = way->at(direct_.parameter_at(end == 0 ? step : direct_.whole() - step));
    if (const double distance = way->distance(at_end, inward); distance > 0)
      directions_[size_t(end)] = way->twist(end, at_end, inward) * ((end == 0 ? 1 : -1) / distance);
  }
}

std::unique_ptr<DirectWay> Segment::way_at(Scene scene, double time) const {
  scene.time = time;
  return DirectWay::between(scene, from_, to_, times_);
}

double Segment::size_of(const Scene& scene, int end, const Twist& twist) const {
  constexpr double kStep = 0.01;
  const auto way = way_at(scene, times_[end]);
  return way->distance(way->at(end), way->moved(end, way->at(end), twist * kStep)) / kStep;
}

TourPose Segment::bent_pose(const DirectWay& way, double progress) const {
  TourPose pose = way.at(progress);
  const double along = direct_.distance_at(progress);
  for (const int end : {0, 1}) {
    const double from_end = along - end * direct_.whole();
    if (bends_[size_t(end)] == Twist(0) || std::abs(from_end) >= reach_of_bend(end)) continue;
    const double left = 1 - std::abs(from_end) / reach_of_bend(end);
    pose = way.moved(end, pose, bends_[size_t(end)] * (from_end * left * left));
  }
  return way.avoiding_bodies(pose, progress);
}

void Segment::measure(const Scene& scene) {
  // Each half of a handover needs time, even where the picture hardly moves.
  constexpr double kLeastAtHandover = 0.3;
  const bool hands_over = from_.kind == Waypoint::Kind::kHandover || to_.kind == Waypoint::Kind::kHandover;
  const auto way = way_at(scene, (times_[0] + times_[1]) / 2);
  bent_ = arc_length_of(
      *way, [&](double progress) { return bent_pose(*way, progress); }, hands_over ? kLeastAtHandover : 0);
}

void Segment::put_in(Scene& frame, double distance) const {
  const auto way = DirectWay::between(frame, from_, to_, times_);
  way->put_in(frame, bent_pose(*way, bent_.parameter_at(distance)), {distance, length() - distance});
}

View Segment::view_at(const Scene& scene, double distance) const {
  if (!is_flat()) return to_.flat.at(scene.time);
  return bent_pose(*DirectWay::between(scene, from_, to_, times_), bent_.parameter_at(distance)).flat.view;
}

}  // namespace sky
