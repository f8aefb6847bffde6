#include "landing/near_ground.hpp"

#include <glm/gtc/quaternion.hpp>

#include "visiting/orbiting.hpp"

namespace sky {
namespace {

constexpr double kPitchOnGround = 7;

double top_of_tipping(const NearBody& body) { return 1.8 * body.top_of_land; }

}  // namespace

bool tips_at(const NearBody& body, double altitude) { return altitude < top_of_tipping(body); }

double resting_pitch(const NearBody& body, double altitude) {
  const double lowest = body.closest - 1;
  const double share =
      std::clamp(std::log(altitude / lowest) / std::log(top_of_tipping(body) / lowest), 0.0, 1.0);
  // It starts to tip gently, and most of the way down shows the horizon.
  return kPitchOnGround - (90 + kPitchOnGround) * std::lerp(0.9 * share * share, 1.0,
                                                            smooth((share - 0.6) / 0.4) * share * share);
}

bool looks_around_at(const NearBody& body, double altitude) { return altitude < 0.1 * body.top_of_land; }

glm::dvec3 ground_pointed_at(const Eye& eye, const NearBody& body, glm::dvec2 pointer) {
  constexpr double kFarthest = 5;  // In altitudes.
  const glm::dvec3 ray = eye.ray(pointer);
  const std::optional<glm::dvec3> hit = eye.hit(ray, {}, 1);
  const double far = std::min(hit ? glm::distance(*hit, eye.place) : INFINITY, kFarthest * eye.altitude());
  return glm::normalize(eye.place + far * ray) * body.ground;
}

BodyCamera descended(const BodyCamera& camera, const Neighbourhood& around, double doublings,
                     glm::dvec3 target) {
  const NearBody& body = around.visited();
  const Eye eye = Eye::of(camera, around);
  const double from = eye.altitude(), to = lowered(eye, body, doublings).altitude();
  BodyCamera moved =
      to < from ? carried_to(camera, glm::normalize(glm::mix(target, up_of(camera), to / from))) : camera;
  moved.altitude = to * body.radius_km;
  // The pitch keeps its share of the way between the resting pitch and the one that it is heading for.
  const double goal = to < from ? kPitchOnGround : -90;
  const double before = resting_pitch(body, from) - goal, after = resting_pitch(body, to) - goal;
  const double kept = std::abs(before) > 1e-9 ? after / before : 1;
  if (to > from || camera.pitch < goal)
    moved.pitch = std::clamp(goal + (camera.pitch - goal) * kept, -90.0, 90.0);
  if (to < from) moved.roll *= kept * kept;
  return moved;
}

BodyCamera looked_around(BodyCamera camera, glm::dvec2 pan) {
  const glm::dvec2 angles = glm::degrees(pan * picture_height(camera.fov));
  camera.heading = glm::mod(camera.heading + angles.x, 360.0);
  camera.pitch = std::clamp(camera.pitch + angles.y, -90.0, 90.0);
  return camera;
}

BodyCamera carried_to(BodyCamera camera, glm::dvec3 up) {
  const glm::dmat3 before = local_axes(camera.latitude, camera.longitude);
  camera.latitude = degrees_of({std::hypot(up.x, up.z), up.y});
  camera.longitude = degrees_of({up.z, up.x});
  const glm::dvec3 north =
      (glm::dquat(before[2], up) * before[1]) * local_axes(camera.latitude, camera.longitude);
  camera.heading = glm::mod(camera.heading + degrees_of({north.y, north.x}), 360.0);
  return camera;
}

}  // namespace sky
