#include "direction/camera_tour.hpp"

namespace sky {
namespace {

/// `share` runs from 0 at the stop to 1 in the flat view.
void hand_back(Scene& frame, const CameraStop& stop, double share) {
  const Neighbourhood around = Neighbourhood::of(frame, stop.body);
  // The camera has turned as the flat view is by the time that the dissolve begins.
  set_eye(frame, around,
          Passage{stop.eye, eye_for_flat_view(stop.eye, around, Roll(frame.roll))}.at(smooth(share / 0.55)),
          1 - share);
}

View flat_view_at(Scene frame, const LegEnd& end) {
  if (!end.camera) return end.view;
  hand_back(frame, *end.camera, 1);
  return frame.view;
}

/// A leg with an end near the ground goes by way of a low orbit, unless it stays at one world.
void place_by_ground(Scene& frame, LegEnd from, LegEnd to, double share) {
  constexpr double kShareOfDescent = 0.35;
  const auto descend = [&](const CameraStop& one, const CameraStop& other, double progress) {
    const Neighbourhood around = Neighbourhood::of(frame, one.body);
    const auto camera_of = [&](const CameraStop& stop) {
      return stop.grounded.value_or(stop.eye.camera(around));
    };
    frame.camera = Descent(around.visited(), camera_of(one), camera_of(other)).at(smooth(progress));
    frame.view = around.landmark.view;
  };
  if (from.camera && to.camera && from.camera->body == to.camera->body)
    return descend(*from.camera, *to.camera, share);
  const double leaving = from.camera && from.camera->grounded ? kShareOfDescent : 0;
  const double arriving = to.camera && to.camera->grounded ? kShareOfDescent : 0;
  if (from.camera && share < leaving)
    return descend(*from.camera, {from.camera->body, from.camera->eye}, share / leaving);
  if (to.camera && 1 - share < arriving)
    return descend({to.camera->body, to.camera->eye}, *to.camera, 1 - (1 - share) / arriving);
  for (LegEnd* end : {&from, &to}) {
    if (end->camera) end->camera->grounded.reset();
  }
  place_between(frame, from, to, (share - leaving) / (1 - leaving - arriving));
}

}  // namespace

std::optional<CameraStop> CameraStop::of(Scene scene, const BodyCamera& camera, double time) {
  scene.camera = camera;
  scene.time = time;
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  if (!around) return std::nullopt;
  const NearBody& body = around->visited();
  if (!is_grounded(camera, body)) return CameraStop{body.address, Eye::of(camera, *around)};
  return CameraStop{body.address, Eye::of(camera_above(camera, body), *around), camera};
}

void place_between(Scene& frame, const LegEnd& from, const LegEnd& to, double share) {
  constexpr double kShareOfHandover = 0.3;
  if ((from.camera && from.camera->grounded) || (to.camera && to.camera->grounded))
    return place_by_ground(frame, from, to, share);
  if (from.camera && to.camera) {
    if (const Neighbourhood start = Neighbourhood::of(frame, from.camera->body);
        const NearBody* goal = start.find(to.camera->body)) {
      const Passage passage{from.camera->eye.moved_to(*goal), to.camera->eye};
      return set_eye(frame, Neighbourhood::of(frame, to.camera->body), passage.at(smooth(share)));
    }
  }
  const double leaving = from.camera ? kShareOfHandover : 0, arriving = to.camera ? kShareOfHandover : 0;
  if (from.camera && share < leaving) return hand_back(frame, *from.camera, share / leaving);
  if (to.camera && 1 - share < arriving) return hand_back(frame, *to.camera, (1 - share) / arriving);
  frame.view = Flight(flat_view_at(frame, from), flat_view_at(frame, to))
                   .at(smooth((share - leaving) / (1 - leaving - arriving)));
}

}  // namespace sky
