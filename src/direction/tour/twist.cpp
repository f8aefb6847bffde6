#include "direction/tour/twist.hpp"

#include <glm/gtc/quaternion.hpp>
#include <numbers>

#include "world/flight.hpp"

namespace sky {
namespace {

/// A pan of one view height has this apparent length. A roll of one radian, or a zoom by the factor e, moves
/// the picture half as much on average.
constexpr double kLengthOfPan = std::numbers::sqrt2;

/// Its direction is the axis, and its length is the angle.
glm::dvec3 rotation_vector(const glm::dquat& turn) {
  const glm::dvec3 axis = glm::dvec3(turn.x, turn.y, turn.z) * (turn.w < 0 ? -1.0 : 1.0);
  const double sine = glm::length(axis);
  return sine > 0 ? axis * (2 * std::atan2(sine, std::abs(turn.w)) / sine) : axis;
}

glm::dmat3 rotation_matrix(glm::dvec3 vector) {
  const double angle = glm::length(vector);
  return angle > 0 ? glm::mat3_cast(glm::angleAxis(angle, vector / angle)) : glm::dmat3(1);
}

/// With the first eye's own axes.
glm::dvec3 turn_of_axes(const Eye& from, const Eye& to) {
  return rotation_vector(glm::quat_cast(glm::transpose(from.axes) * to.axes));
}

/// In the body's radii.
double height_over(glm::dvec3 place, const NearBody& body) {
  constexpr double kLeast = 1e-12;
  return std::max(glm::distance(place, body.place) / body.floor() - 1, kLeast);
}

/// The angle of a swing that moves the ground by about the eye's height above it.
double unit_of_swing(double height) { return height / (1 + height); }

}  // namespace

Twist twist_between(const FlatPose& from, const FlatPose& to) {
  return {{from.view.locate(to.view.x, to.view.y), to.view.zoom - from.view.zoom, to.roll - from.roll},
          glm::dvec4(0)};
}

FlatPose twisted(const FlatPose& pose, const Twist& twist) {
  return {pose.view.panned(twist[0]).zoomed_to(pose.view.zoom + twist[0].z), pose.roll + twist[0].w};
}

double apparent_distance(const FlatPose& from, const FlatPose& to) {
  return std::hypot(Flight(from.view, to.view).length(),
                    kLengthOfPan * glm::radians(to.roll - from.roll) / 2);
}

Twist twist_between(const Eye& from, const Eye& to, const NearBody& pivot) {
  const glm::dvec3 start = glm::normalize(from.place - pivot.place),
                   end = glm::normalize(to.place - pivot.place);
  const glm::dvec3 normal = glm::cross(start, end);
  const double sine = glm::length(normal), height = height_over(from.place, pivot);
  const glm::dvec3 swing = sine > 0 ? normal * (std::atan2(sine, glm::dot(start, end)) / sine) : normal;
  return {{swing * from.axes / unit_of_swing(height), std::log(height_over(to.place, pivot) / height)},
          {turn_of_axes(from, to), std::log(to.height / from.height)}};
}

Eye twisted(const Eye& eye, const Twist& twist, const NearBody& pivot) {
  const double height = height_over(eye.place, pivot);
  const glm::dvec3 up = rotation_matrix(eye.axes * glm::dvec3(twist[0]) * unit_of_swing(height)) *
                        glm::normalize(eye.place - pivot.place);
  return {pivot.place + up * pivot.floor() * (1 + height * std::exp(twist[0].w)),
          eye.axes * rotation_matrix(twist[1]), eye.height * std::exp(twist[1].w)};
}

double apparent_distance(const Eye& from, const Eye& to, const Neighbourhood& around) {
  constexpr double kWeightOfStars = 0.15;
  // The depth of what fills the picture. From far off that is a body's outline. Low down it is somewhat more
  // than the height, since most of the ground in view lies ahead and not below.
  const auto depth_at = [&](glm::dvec3 place) {
    double depth = INFINITY;
    for (const NearBody& body : around.bodies) {
      const double height = height_over(place, body);
      depth = std::min(depth, body.floor() * height * (1 + 1 / (height + 1.4)));
    }
    return depth;
  };
  const glm::dvec3 moved =
      (to.place - from.place) * from.axes / std::sqrt(depth_at(from.place) * depth_at(to.place));
  const glm::dvec3 turn = turn_of_axes(from, to);
  const double picture = std::sqrt(from.height * to.height);
  const glm::dvec2 stars = glm::dvec2(turn.y, -turn.x) / picture,
                   surface = stars - glm::dvec2(moved) / picture;
  const glm::dvec2 zoom_and_roll = glm::dvec2(moved.z + std::log(to.height / from.height), turn.z) / 2.0;
  return kLengthOfPan * std::sqrt(glm::dot(surface, surface) + kWeightOfStars * glm::dot(stars, stars) +
                                  glm::dot(zoom_and_roll, zoom_and_roll));
}

}  // namespace sky
