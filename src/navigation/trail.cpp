#include "navigation/trail.hpp"

#include "catalogue/family_tree.hpp"

namespace sky {

bool Trail::update(const Scene& scene, glm::dvec2 point, bool moving, double seconds) {
  constexpr double kSecondsPerSearch = 0.25;
  age_ += seconds;
  if (scene.seed == searched_.seed && scene.layers == searched_.layers) {
    if (moving && age_ < kSecondsPerSearch) return false;
    if (scene.view.panned(point) == searched_.view && (scene.time == searched_.time || !scene.bodies_move()))
      return false;
  }
  age_ = 0;
  searched_ = scene;
  searched_.view = scene.view.panned(point);
  sights_ = whereabouts(searched_);
  return true;
}

void Trail::follow(const Observer& observer, double seconds) {
  const Scene now = observer.shown();
  // Someone who has zoomed in on a sight is looking at that, wherever in the window it is.
  glm::dvec2 point = observer.uncovered_area().centre;
  if (const Landmark* target = observer.homing().target(now)) {
    const glm::dvec2 centre = target->centre_in(now);
    if (target->radius_in(now) < 1 && Rect::of_picture({16, 9}).contains(centre)) point = centre;
  }
  if (now.camera.used() && now.handover == 1) point = {0, 0};  // The view frames the camera's body.
  update(now, point, !observer.at_rest() || observer.playback.runs(), seconds);
}

}  // namespace sky
