#include "render/visiting/vantage.hpp"

namespace sky {
namespace {

double darkness_for(const Eye& eye, const FarBody& sun) {
  const double sun_height = glm::dot(glm::normalize(eye.place), sun.direction);
  const double facing_the_sun = smooth((1.2 - angle_between(eye.ahead(), sun.direction)) / 0.9);
  // The air at the limb is bright for a while after the sun has set.
  const double limb = -std::cos(cap_of_sphere(eye.place, {}, 1).radius);
  const double twilight = 1 - smooth((limb - sun_height) / 0.12);
  return std::lerp(smooth((0.1 - sun_height) / 0.9), -1.0, facing_the_sun * twilight);
}

/// A skybox from the ground has a level horizon.
BodyCamera camera_for(const Frame& frame, const NearBody& visited) {
  BodyCamera camera = frame.scene.camera;
  if (frame.ray_map != nullptr && visited.landed(camera.altitude / visited.radius_km) > 0)
    camera.pitch = camera.roll = 0;
  return camera;
}

}  // namespace

Vantage::Vantage(const Frame& frame, Neighbourhood neighbourhood, const VisitBudget& own_budget,
                 double own_coarseness)
    : around(std::move(neighbourhood)),
      eye(Eye::of(camera_for(frame, around.visited()), around)),
      handover(Handover::at(frame.scene.handover)),
      eye_for_bodies(dollied_back(eye, around.visited(), handover.perspective)),
      darkness(handover.perspective * (around.suns.empty() ? -1 : darkness_for(eye, around.suns.front()))),
      budget(own_budget),
      coarseness(own_coarseness),
      landed(handover.perspective * around.visited().landed(eye.altitude())) {}

}  // namespace sky
