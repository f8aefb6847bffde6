#include "direction/passage.hpp"

#include <glm/gtc/quaternion.hpp>

#include "visiting/visit.hpp"

namespace sky {
namespace {

/// The direction of the body, with the eye's own axes.
glm::dvec3 body_for(const Eye& eye) { return glm::normalize(-eye.place * eye.axes); }

glm::dvec3 turned_toward(glm::dvec3 from, glm::dvec3 to, double share) {
  return glm::slerp(glm::dquat(1, 0, 0, 0), glm::dquat(from, to), share) * from;
}

}  // namespace

Eye Passage::at(double progress) const {
  if (progress >= 1) return to;
  const glm::dmat3 axes = glm::mat3_cast(
      glm::normalize(glm::slerp(glm::quat_cast(from.axes), glm::quat_cast(to.axes), progress)));
  const auto between = [&](double first, double last) { return first * std::pow(last / first, progress); };
  const double distance = 1 + between(glm::length(from.place) - 1, glm::length(to.place) - 1);
  return {axes * turned_toward(body_for(from), body_for(to), progress) * -distance, axes,
          between(from.height, to.height)};
}

double Passage::seconds() const {
  const double turn =
      2 * std::acos(std::min(std::abs(glm::dot(glm::quat_cast(from.axes), glm::quat_cast(to.axes))), 1.0));
  const double doublings = std::log2((glm::length(to.place) - 1) / (glm::length(from.place) - 1));
  return 0.5 + std::sqrt(std::min(
                   turn + angle_between(body_for(from), body_for(to)) + 0.4 * std::abs(doublings), 9.0));
}

Eye eye_for_flat_view(const Eye& eye, const Neighbourhood& around, const Roll& roll) {
  constexpr double kLargestSight = 1.2;
  const NearBody& body = around.visited();
  FlatPlacing placing = FlatPlacing::of(eye, body);
  const bool is_ahead = glm::dot(eye.place, eye.ahead()) < -body.solid;
  if (!is_ahead || !Rect::of_picture({16, 9}).contains(placing.centre))
    placing = FlatPlacing::of({{0, 0, glm::length(eye.place)}, glm::dmat3(1), eye.height}, body);
  placing.radius = std::min(placing.radius, kLargestSight / body.sight_radius);
  return placing.eye(body, eye.height, roll);
}

Eye eye_for_arrival(const Eye& from, const Neighbourhood& there) {
  constexpr double kWidestPhase = 1.15;  // In radians.
  glm::dvec3 outward = glm::normalize(from.place);
  if (!there.suns.empty()) {
    const double phase = angle_between(outward, there.suns.front().direction);
    if (phase > kWidestPhase)
      outward = turned_toward(outward, there.suns.front().direction, 1 - kWidestPhase / phase);
  }
  Eye eye = from.facing(-outward);
  eye.height = picture_height(BodyCamera().fov);
  eye.place = outward * glm::length(framing_eye(there, BodyCamera().fov).place);
  return eye;
}

void set_eye(Scene& scene, const Neighbourhood& around, const Eye& eye, double handover) {
  const Eye clear = eye.clear_of(around);
  scene.camera = clear.camera(around);
  scene.handover = handover;
  scene.view = handover < 1 ? FlatPlacing::of(clear, around.visited()).view(scene, around)
                            : around.landmark.view_in(scene);
}

}  // namespace sky
