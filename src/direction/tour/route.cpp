#include "direction/tour/route.hpp"

namespace sky {
namespace {

/// A pan along the line from one view to another. It is zero if they have nearly one centre, as seen from
/// `between`.
Twist pan_past(const View& from, const View& between, const View& to) {
  const WideFloat x = to.x.minus(from.x), y = to.y.minus(from.y);
  const double doublings = std::max(x.log2_magnitude(), y.log2_magnitude());
  if (doublings + between.zoom < -3) return Twist(0);
  return {{x.on_screen(-doublings), y.on_screen(-doublings), 0, 0}, glm::dvec4(0)};
}

/// The direction in which a tour passes the key between two segments. It is zero where the tour turns right
/// back.
Twist direction_through(const Scene& scene, const Segment& before, const Segment& after) {
  constexpr double kRightBack = 0.02;
  const double straightness = after.size_of(scene, 0, (before.direction(1) + after.direction(0)) / 2.0);
  if (straightness < kRightBack) {
    // Between far keys it dives straight down and climbs straight up, but it has a way to go on.
    const auto view_of = [](const Waypoint& waypoint) -> const View& { return waypoint.flat.start.view; };
    return after.waypoint(0).kind == Waypoint::Kind::kFlat
               ? pan_past(view_of(before.waypoint(0)), view_of(after.waypoint(0)), view_of(after.waypoint(1)))
               : Twist(0);
  }
  // The shorter segment has less room to bend in, and so has the greater say. In a sharp turn that would lead
  // past the key and back.
  const double weight =
      std::lerp(0.5, after.reach_of_bend(0) / (before.reach_of_bend(1) + after.reach_of_bend(0)),
                smooth(2 * straightness - 0.8));
  return before.direction(1) * weight + after.direction(0) * (1 - weight);
}

/// Bends two segments to one direction where they meet. Returns false if a camera must stop there.
bool join_segments(const Scene& scene, Segment& before, Segment& after) {
  if (!before.moves() || !after.moves()) return false;
  if (after.waypoint(0).kind == Waypoint::Kind::kHandover) {
    before.is_flat() ? after.bend_to(0, before.direction(1)) : before.bend_to(1, after.direction(0));
    return true;
  }
  const Twist direction = direction_through(scene, before, after);
  const double size = direction == Twist(0) ? 0 : after.size_of(scene, 0, direction);
  if (size == 0) return false;
  before.bend_to(1, direction / size);
  after.bend_to(0, direction / size);
  return true;
}

bool is_near_a_body(const Waypoint& waypoint) {
  return waypoint.camera.used() || waypoint.flat.ride.body() != nullptr;
}

}  // namespace

Route::Route(const Scene& scene, const std::vector<Key>& keys, const Times& times) : rests_(keys.size()) {
  for (size_t leg = 0; leg < times.size(); ++leg) {
    const Waypoint &from = keys[leg].waypoint, &to = keys[(leg + 1) % keys.size()].waypoint;
    const std::vector<double>& own = times[leg];
    const glm::dvec2 inner =
        own.size() > 2 ? glm::dvec2(own[1], own[own.size() - 2]) : glm::dvec2(own[0], own[1]);
    std::vector<Waypoint> waypoints = waypoints_between(scene, from, to, inner);
    waypoints.insert(waypoints.begin(), from);
    waypoints.push_back(to);
    const auto time_of = [&](size_t index) {
      if (own.size() == waypoints.size()) return own[index];
      return waypoints[index].camera.body == from.camera.body && index + 1 < waypoints.size() ? own.front()
                                                                                              : own.back();
    };
    std::vector<Segment>& segments = legs_.emplace_back();
    for (size_t index = 0; index + 1 < waypoints.size(); ++index)
      segments.emplace_back(scene, waypoints[index], waypoints[index + 1],
                            glm::dvec2(time_of(index), time_of(index + 1)));
    for (size_t index = 1; index < segments.size(); ++index)
      join_segments(scene, segments[index - 1], segments[index]);
  }
  std::transform(keys.begin(), keys.end(), rests_.begin(), std::mem_fn(&Key::rests));
  const bool is_closed = legs_.size() == keys.size();
  for (size_t key = is_closed ? 0 : 1; key < legs_.size(); ++key) {
    Segment& before = legs_[(key + legs_.size() - 1) % legs_.size()].back();
    rests_[key] = keys[key].rests || !join_segments(scene, before, legs_[key].front());
  }
  for (std::vector<Segment>& segments : legs_) {
    for (Segment& segment : segments) segment.measure(scene);
  }
}

double Route::length_of(size_t leg) const {
  double length = 0;
  for (const Segment& segment : legs_[leg]) length += segment.length();
  return length;
}

std::optional<glm::dvec2> Route::out_of_sight(size_t leg) const {
  constexpr double kInSight = 4, kLeastStretch = 1.5;
  // Specks that hurry along their orbits for a moment are better than a globe that spins.
  constexpr double kLeastShare = 0.6;
  double start = 0;
  for (const Segment& segment : legs_[leg]) {
    const glm::dvec2 margins(is_near_a_body(segment.waypoint(0)) ? kInSight : 0,
                             is_near_a_body(segment.waypoint(1)) ? kInSight : 0);
    const double share =
        std::min((segment.length() - kLeastStretch) / std::max(margins[0] + margins[1], 1.0), 1.0);
    if (segment.is_flat() && margins != glm::dvec2(0) && share >= kLeastShare)
      return start + glm::dvec2(share * margins[0], segment.length() - share * margins[1]);
    start += segment.length();
  }
  return std::nullopt;
}

Route::Times Route::times_by(const Clock& clock) const {
  Times times;
  for (size_t leg = 0; leg < legs_.size(); ++leg) {
    double distance = 0;
    times.push_back({clock(leg, 0)});
    for (const Segment& segment : legs_[leg])
      times.back().push_back(clock(leg, distance += segment.length()));
  }
  return times;
}

std::pair<const Segment&, double> Route::find(size_t leg, double distance) const {
  auto segment = legs_[leg].begin();
  for (; segment + 1 != legs_[leg].end() && distance > segment->length(); ++segment)
    distance -= segment->length();
  return {*segment, std::min(distance, segment->length())};
}

void Route::put_in(Scene& frame, size_t leg, double distance) const {
  const auto [segment, along] = find(leg, distance);
  segment.put_in(frame, along);
}

View Route::view_at(const Scene& scene, size_t leg, double distance) const {
  const auto [segment, along] = find(leg, distance);
  return segment.view_at(scene, along);
}

}  // namespace sky
