#include "direction/tour/waypoint.hpp"

#include "direction/descent.hpp"

namespace sky {
namespace {

using WaypointKind = Waypoint::Kind;

/// The flat view that comes nearest to a camera's picture. It goes no closer than `other` does, unless the
/// body is small in that.
View flat_view_like(Scene scene, const Waypoint& camera, const View& other) {
  constexpr double kRadiusAtHandover = 0.3;  // Of the sight, in view heights.
  const Neighbourhood around = Neighbourhood::of(scene, camera.camera.body);
  const NearBody& body = around.visited();
  FlatPlacing placing{{0, 0}, 1 / body.sight_radius};
  if (camera.kind == WaypointKind::kOrbit)
    placing = FlatPlacing::of(eye_for_flat_view(camera.eye, around, Roll(scene.roll)), body);
  scene.view = other;
  const FlatPlacing there = FlatPlacing::in(scene, around);
  const bool is_in_view = glm::length(there.centre) < 1 + there.radius;
  const double largest = std::max(kRadiusAtHandover / body.sight_radius, is_in_view ? there.radius : 0);
  const double shrinking = std::min(largest / placing.radius, 1.0);
  return FlatPlacing{placing.centre * shrinking, placing.radius * shrinking}.view(scene, around);
}

/// The handover lies a little before the view that is like the camera's, so that the zoom runs on through it.
Waypoint handover_for(Scene scene, const Waypoint& camera, const Waypoint& other, double time) {
  constexpr double kShortOfIt = 0.5;  // An apparent distance.
  scene.time = time;
  scene.roll = other.kind == WaypointKind::kFlat ? other.flat.start.roll : 0;
  const View other_view = other.flat.at(time);
  const Flight flight(flat_view_like(scene, camera, other_view), other_view);
  scene.view = flight.at(kShortOfIt / std::max(flight.length(), 3 * kShortOfIt));
  Waypoint handover = camera;
  handover.kind = WaypointKind::kHandover;
  handover.is_key = false;
  handover.flat.start = TimedView::of(scene);
  handover.flat.ride = Ride(scene, Neighbourhood::of(scene, camera.camera.body).landmark);
  return handover;
}

Waypoint orbit_above(Scene scene, Waypoint ground, double time) {
  scene.time = time;
  const Neighbourhood around = Neighbourhood::of(scene, ground.camera.body);
  ground.kind = WaypointKind::kOrbit;
  ground.is_key = false;
  BodyCamera above = camera_above(ground.camera, around.visited());
  above.altitude /= 2;
  above.pitch = pitch_with_horizon(above.altitude / around.visited().radius_km);
  ground.eye = Eye::of(above, around);
  return ground;
}

}  // namespace

double pitch_with_horizon(double altitude) {
  constexpr double kAboveMiddle = 9;  // In degrees.
  const double from_straight_down = glm::degrees(std::asin(1 / (1 + altitude))) - kAboveMiddle;
  return from_straight_down * (1 - smooth(altitude / 5)) - 90;
}

Waypoint Waypoint::of(const Scene& scene, const Bookmark& bookmark) {
  Scene there = scene;
  there.loop.reset();
  TimedView{bookmark.view, bookmark.time, bookmark.used_camera(), bookmark.flat_roll()}.put_in(there);
  const std::optional<Neighbourhood> around = Neighbourhood::around(there);
  if (!around) there.camera = {};
  if (around) there.view = around->landmark.view;
  Waypoint own;
  own.flat.start = TimedView::of(there);
  own.flat.ride = around ? Ride(there, around->landmark) : Ride(there);
  own.camera = there.camera;
  if (around) {
    own.kind = is_grounded(own.camera, around->visited()) ? Kind::kGround : Kind::kOrbit;
    own.eye = Eye::of(own.camera, *around);
  }
  // In a loop, bodies keep another pace from the film's own time on.
  if (const Landmark* body = own.flat.ride.body(); body != nullptr && scene.loop) {
    own.flat.start.view = own.flat.at(scene.time);
    own.flat.start.time = scene.time;
    own.flat.ride = Ride(scene, *body);
  }
  return own;
}

Eye Waypoint::eye_in(Scene scene, const Neighbourhood& around) const {
  if (!has_view()) return kind == Kind::kGround ? Eye::of(camera, around) : eye;
  scene.view = flat.at(scene.time);
  scene.roll = flat.start.roll;
  return eye_of_flat_view(scene, around);
}

void Waypoint::put_in(Scene& frame) const {
  frame.view = flat.at(frame.time);
  frame.roll = flat.start.roll;
  frame.camera = has_view() ? BodyCamera() : camera;
  frame.handover = 1;
  if (kind == Kind::kOrbit && (frame.time != flat.start.time || frame.loop))
    set_eye(frame, Neighbourhood::of(frame, camera.body), eye);
}

std::vector<Waypoint> waypoints_between(const Scene& scene, const Waypoint& from, const Waypoint& to,
                                        glm::dvec2 times) {
  if (from.camera.body == to.camera.body) return {};
  std::vector<Waypoint> added;
  const bool are_near = from.camera.used() && to.camera.used() &&
                        Neighbourhood::of(scene, to.camera.body).find(from.camera.body) != nullptr;
  for (const int end : {0, 1}) {
    const Waypoint& own = end == 0 ? from : to;
    std::vector<Waypoint> outward;
    if (own.kind == WaypointKind::kGround) outward.push_back(orbit_above(scene, own, times[end]));
    if (!are_near && own.camera.used())
      outward.push_back(handover_for(scene, own, end == 0 ? to : from, times[end]));
    if (end == 1) std::reverse(outward.begin(), outward.end());
    added.insert(added.end(), outward.begin(), outward.end());
  }
  return added;
}

}  // namespace sky
