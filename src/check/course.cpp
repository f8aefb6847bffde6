#include "check/course.hpp"

#include "direction/body_paths.hpp"
#include "visiting/orbiting.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

constexpr double kTimedFramesASecond = 60;

std::unique_ptr<CameraPath> path_of_course(const Scene& start, Course::Motion motion, int height,
                                           Surveyor* surveyor) {
  constexpr double kPanPixels = 8;  // In each frame.
  if (motion == Course::Motion::kDescent)
    return descent_path(start, Course::kFramesOfDescent / kTimedFramesASecond);
  const glm::dvec2 pan(motion == Course::Motion::kPan || motion == Course::Motion::kLook
                           ? kPanPixels * kTimedFramesASecond / height
                           : 0,
                       0);
  if (start.camera.used() && motion != Course::Motion::kFlight)
    return orbit_path(start, pan, motion == Course::Motion::kZoom ? 1 : 0, std::nullopt);
  switch (motion) {
    case Course::Motion::kPan: return cruise_path(start, pan, 0, {}, false);
    case Course::Motion::kZoom: return cruise_path(start, {0, 0}, 1, {}, false);
    case Course::Motion::kWatch: return cruise_path(start, {0, 0}, 0, Ride(start), false);
    case Course::Motion::kLook: throw InputError("looking around needs a camera; add --land ADDRESS");
    case Course::Motion::kFlight:
    case Course::Motion::kDescent: break;
  }
  return autopilot_path(start, surveyor);
}

}  // namespace

Course::Course(const Scene& start, Motion motion, int height, Surveyor* surveyor)
    : start_(start), path_(path_of_course(start, motion, height, surveyor)) {
  if (const auto around = Neighbourhood::around(start))
    pace_ = pace_of_time(Eye::of(start.camera, *around), around->visited());
}

Scene Course::frame(int number) const {
  Scene scene = start_;
  const double seconds = number / kTimedFramesASecond;
  if (scene.animated()) scene.time += pace_ * seconds;
  scene.view = path_->at(seconds, scene.time);
  path_->place_camera(scene, seconds);
  return scene;
}

}  // namespace sky
