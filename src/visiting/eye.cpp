#include "visiting/eye.hpp"

#include <glm/gtc/quaternion.hpp>

namespace sky {
namespace {

/// Right, up and back, in terms of east, north and up.
glm::dmat3 axes_of_attitude(double heading, double pitch, double roll) {
  const glm::dvec2 bearing = unit_vector(heading / 360), rise = unit_vector(pitch / 360),
                   turn = unit_vector(roll / 360);
  const glm::dvec3 ahead(rise.x * bearing.y, rise.x * bearing.x, rise.y), right(bearing.x, -bearing.y, 0);
  const glm::dvec3 up = glm::cross(right, ahead);
  return {turn.x * right - turn.y * up, turn.y * right + turn.x * up, -ahead};
}

/// Rounding leaves a value that should be whole a few bits away, which would be ugly in a file.
double tidied(double value) {
  const double near = std::round(value * 1000) / 1000;
  return std::abs(value - near) < 1e-10 ? near + 0.0 : value;
}

}  // namespace

glm::dmat3 local_axes(double latitude, double longitude) {
  const glm::dvec2 around = unit_vector(longitude / 360), rise = unit_vector(latitude / 360);
  const glm::dvec3 east(around.x, 0, -around.y), up(around.y * rise.x, rise.y, around.x * rise.x);
  return {east, glm::cross(up, east), up};
}

Eye Eye::of(const BodyCamera& camera, const Neighbourhood& around) {
  const glm::dmat3 local = around.visited().ground * local_axes(camera.latitude, camera.longitude);
  const Eye eye{local[2] * (1 + camera.altitude / around.visited().radius_km),
                local * axes_of_attitude(camera.heading, camera.pitch, camera.roll),
                picture_height(camera.fov)};
  return eye.clear_of(around);
}

Eye Eye::looking(glm::dvec3 from, glm::dvec3 direction, glm::dvec3 up, double fov) {
  const glm::dvec3 back = -glm::normalize(direction), right = glm::normalize(glm::cross(up, back));
  return {from, {right, glm::cross(back, right), back}, picture_height(fov)};
}

BodyCamera Eye::camera(const Neighbourhood& around) const {
  constexpr double kStraightDown = 1e-9, kHighest = 1e10;
  const NearBody& body = around.visited();
  const glm::dvec3 above = glm::transpose(body.ground) * place;
  BodyCamera camera{body.address};
  camera.latitude = degrees_of({std::hypot(above.x, above.z), above.y});
  camera.longitude = degrees_of({above.z, above.x});
  camera.altitude = std::clamp((glm::length(place) - 1) * body.radius_km, 0.0, kHighest);
  camera.fov = glm::degrees(2 * std::atan(height / 2));

  const glm::dmat3 own = glm::transpose(body.ground * local_axes(camera.latitude, camera.longitude)) * axes;
  const double level = std::hypot(own[2].x, own[2].y);
  const bool is_upright = level < kStraightDown;
  camera.pitch = degrees_of({is_upright ? 0 : level, -own[2].z});
  camera.heading = is_upright ? degrees_of({own[0].x, -own[0].y}) : degrees_of({-own[2].y, -own[2].x});
  const glm::dmat3 unrolled = axes_of_attitude(camera.heading, camera.pitch, 0);
  camera.roll = degrees_of({glm::dot(own[0], unrolled[0]), -glm::dot(own[0], unrolled[1])});
  for (double* angle :
       {&camera.latitude, &camera.longitude, &camera.heading, &camera.pitch, &camera.roll, &camera.fov})
    *angle = tidied(*angle);
  if (camera.heading < 0) camera.heading += 360;
  return camera;
}

std::optional<glm::dvec2> Eye::point_of(glm::dvec3 direction) const {
  const glm::dvec3 own = direction * axes;
  if (-own.z < 1e-3 * glm::length(own)) return std::nullopt;
  return glm::dvec2(own) / (-own.z * height);
}

std::optional<glm::dvec3> Eye::hit(glm::dvec3 ray, glm::dvec3 centre, double radius) const {
  const double along = glm::dot(centre - place, ray);
  const double miss = glm::distance(place + along * ray, centre);
  if (along <= 0 || miss >= radius) return std::nullopt;
  return place + (along - std::sqrt(radius * radius - miss * miss)) * ray;
}

Eye Eye::facing(glm::dvec3 direction) const {
  return {place, glm::mat3_cast(glm::dquat(ahead(), glm::normalize(direction))) * axes, height};
}

Eye Eye::clear_of(const Neighbourhood& around) const {
  Eye eye = *this;
  for (const NearBody& body : around.bodies) {
    const double distance = glm::distance(eye.place, body.place);
    if (distance >= body.closest) continue;
    eye.place = body.place + body.closest * (distance > 0 ? (eye.place - body.place) / distance : axes[2]);
  }
  return eye;
}

}  // namespace sky
