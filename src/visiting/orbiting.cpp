#include "visiting/orbiting.hpp"

#include <glm/gtc/quaternion.hpp>

namespace sky {
namespace {

glm::dmat3 rotation_by(glm::dvec3 turn) {
  const double angle = glm::length(turn);
  return angle > 0 ? glm::mat3_cast(glm::angleAxis(angle, turn / angle)) : glm::dmat3(1);
}

double distance_after(const Eye& eye, const NearBody& visited, double doublings) {
  constexpr double kMostDoublings = 30;
  // The height counts from a little under the lowest, so that the eye gets there, and can leave again.
  const double base = std::lerp(visited.floor(), visited.closest, 0.75);
  const double height =
      (glm::length(eye.place) - base) * std::exp2(-std::clamp(doublings, -kMostDoublings, kMostDoublings));
  return std::max(base + height, visited.closest);
}

}  // namespace

glm::dvec3 turn_for_pan(const Eye& eye, const NearBody& visited, glm::dvec2 pan) {
  constexpr double kFastest = 3.5;  // In radians for each view height.
  const glm::dvec3 up = glm::normalize(eye.place);
  // Whichever way the eye is tilted, the top of its picture is taken to be ahead along the ground.
  const glm::dvec3 right = eye.axes[0] - up * glm::dot(eye.axes[0], up);
  const glm::dvec3 across = glm::length(right) > 1e-3 ? glm::normalize(right) : glm::cross(eye.ahead(), up);
  const std::optional<glm::dvec3> seen = eye.hit(eye.ahead(), {}, visited.floor());
  const double height = glm::length(eye.place) - visited.floor();
  const double distance = std::min(seen ? glm::distance(*seen, eye.place) : INFINITY, 2.5 * height);
  const double rate = std::min(distance * eye.height / visited.floor(), kFastest);
  return rate * glm::cross(up, pan.x * across + pan.y * glm::cross(up, across));
}

Eye orbited(const Eye& eye, glm::dvec3 turn) {
  const glm::dmat3 rotation = rotation_by(turn);
  return {rotation * eye.place, rotation * eye.axes, eye.height};
}

Eye tilted(const Eye& eye, glm::dvec2 pan) {
  constexpr double kGain = 2.5;  // So that one drag across a window turns the eye round to what is behind it.
  const glm::dvec2 angles = kGain * std::min(eye.height, 1.0) * pan;
  return {eye.place,
          rotation_by(-angles.x * glm::normalize(eye.place)) * rotation_by(angles.y * eye.axes[0]) * eye.axes,
          eye.height};
}

Eye lowered(const Eye& eye, const NearBody& visited, double doublings) {
  return {glm::normalize(eye.place) * distance_after(eye, visited, doublings), eye.axes, eye.height};
}

Eye lowered_toward(const Eye& eye, const NearBody& visited, double doublings, glm::dvec2 pointer) {
  constexpr double kWithinLimb = 0.96;
  const glm::dvec3 ray = eye.ray(pointer);
  const double distance = glm::length(eye.place);
  const glm::dvec3 down = -eye.place / distance;
  // A pointer beside the body means the nearest part of its limb, and one that is far from it means none.
  const double angle = angle_between(ray, down), limb = std::asin(kWithinLimb * visited.floor() / distance);
  const double aimed = std::min(angle, limb) * (1 - smooth((angle - limb) / 0.8));
  if (aimed < 1e-9) return lowered(eye, visited, doublings);
  const glm::dvec3 way =
      std::cos(aimed) * down + std::sin(aimed) * glm::normalize(ray - down * glm::dot(ray, down));

  const double goal = distance_after(eye, visited, doublings), miss = distance * std::sin(aimed);
  return {eye.place + way * (distance * std::cos(aimed) - std::sqrt(goal * goal - miss * miss)), eye.axes,
          eye.height};
}

Eye keeping_limb_in_view(const Eye& before, const Eye& risen, const NearBody& visited) {
  const auto off_centre = [](const Eye& eye) {
    return angle_between(eye.ahead(), -glm::normalize(eye.place));
  };
  const auto limb = [&](const Eye& eye) { return std::asin(visited.floor() / glm::length(eye.place)); };
  const double well_inside = std::atan(0.35 * risen.height);
  const double turn =
      off_centre(risen) - std::max(off_centre(before) - limb(before) + limb(risen), well_inside);
  const glm::dvec3 axis = glm::cross(risen.ahead(), -risen.place);
  // A wide picture has room for a body that is far to one side.
  const std::optional<glm::dvec2> centre = risen.point_of(-risen.place);
  if (turn <= 0 || glm::length(axis) == 0 ||
      (centre && Rect::of_picture({16, 9}).scaled(0.7).contains(*centre)))
    return risen;
  return {risen.place, rotation_by(turn * glm::normalize(axis)) * risen.axes, risen.height};
}

double pace_of_time(const Eye& eye, const NearBody& visited) {
  constexpr double kUsualFrom = 9;  // In radii.
  return std::clamp((glm::length(eye.place) / visited.floor() - 1) / kUsualFrom, kPaceOnGround, 1.0);
}

}  // namespace sky
