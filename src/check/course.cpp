#include "check/course.hpp"

namespace sky {

Course::Course(const Scene& start, Motion motion, int height)
    : start_(start), motion_(motion), height_(height) {
  if (motion == Motion::kFlight) autopilot_.emplace(start);
  if (motion == Motion::kWatch) ride_ = Ride(start);
}

Scene Course::frame(int number) {
  constexpr double kFramesASecond = 60;
  constexpr double kPanPixels = 8;
  Scene scene = start_;
  const double seconds = number / kFramesASecond;
  if (scene.animated()) scene.time += seconds;
  switch (motion_) {
    case Motion::kPan: scene.view = scene.view.panned({number * kPanPixels / height_, 0}); break;
    case Motion::kZoom: scene.view = scene.view.zoomed_to(scene.view.zoom + seconds); break;
    case Motion::kFlight: scene.view = autopilot_->at(std::max(seconds, 0.0), scene.time); break;
    case Motion::kWatch: scene.view = ride_.carry(scene.view, start_.time, scene.time); break;
  }
  return scene;
}

}  // namespace sky
