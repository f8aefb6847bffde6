#include "direction/camera_tour.hpp"

namespace sky {
namespace {

/// `share` runs from 0 at the stop to 1 in the flat view.
void hand_back(Scene& frame, const CameraStop& stop, double share) {
  const Neighbourhood around = Neighbourhood::of(frame, stop.body);
  // The camera has turned as the flat view is by the time that the dissolve begins.
  set_eye(frame, around, Passage{stop.eye, eye_for_flat_view(stop.eye, around)}.at(smooth(share / 0.55)),
          1 - share);
}

View flat_view_at(Scene frame, const LegEnd& end) {
  if (!end.camera) return end.view;
  hand_back(frame, *end.camera, 1);
  return frame.view;
}

}  // namespace

std::optional<CameraStop> CameraStop::of(Scene scene, const BodyCamera& camera, double time) {
  scene.camera = camera;
  scene.time = time;
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  return around ? std::optional(CameraStop{around->visited().address, Eye::of(camera, *around)})
                : std::nullopt;
}

void place_between(Scene& frame, const LegEnd& from, const LegEnd& to, double share) {
  constexpr double kShareOfHandover = 0.3;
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
