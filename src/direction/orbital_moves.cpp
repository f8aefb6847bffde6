#include "direction/orbital_moves.hpp"

#include <glm/gtc/quaternion.hpp>

namespace sky {
namespace {

double radians_between(double from_degrees, double to_degrees, double progress) {
  return glm::radians(std::lerp(from_degrees, to_degrees, progress));
}

/// The part of a direction that lies across an axis, with a length of 1.
glm::dvec3 across_axis(glm::dvec3 direction, glm::dvec3 axis) {
  return glm::normalize(direction - axis * glm::dot(direction, axis) + 1e-9 * glm::dvec3(1, 2, 3));
}

/// Directions around a world.
struct Bearings {
  glm::dvec3 sun, pole, noon, aside;

  Bearings(const Neighbourhood& around, const Staging& staging)
      : sun(around.suns.front().direction),
        pole(staging.pole),
        noon(across_axis(sun, pole)),
        aside(staging.side * glm::cross(pole, noon)) {}

  /// The longitude counts from noon. Both are in radians.
  glm::dvec3 at(double longitude, double latitude) const {
    return std::cos(latitude) * (std::cos(longitude) * noon + std::sin(longitude) * aside) +
           std::sin(latitude) * pole;
  }
};

/// Turned on the spot, by angles in degrees: to the right, up, and anticlockwise.
Eye turned_on_the_spot(Eye eye, double yaw, double pitch, double roll) {
  const glm::dquat turn(glm::radians(glm::dvec3(pitch, -yaw, 0)));
  eye.axes = eye.axes * glm::mat3_cast(turn * glm::dquat(glm::radians(glm::dvec3(0, 0, roll))));
  return eye;
}

Eye orbiting(const Bearings& way, const Planet& world, double side, double progress) {
  const double distance = (world.ringed() ? 5.6 : 3.9) * std::pow(0.8, progress);
  const glm::dvec3 up = way.at(radians_between(20, 88, progress), radians_between(27, 14, progress));
  // It leaves room on the side that the light comes from.
  return turned_on_the_spot(Eye::looking(distance * up, -up, way.pole, 40), -side * (4 + 5 * progress), 0,
                            side * 12);
}

Eye passing_low(const Bearings& way, const NearBody& body, double side, double progress) {
  const double distance = 1 + std::max(0.2, 2.4 * body.top_of_land);
  const double longitude = radians_between(44, 70, progress);
  const glm::dvec3 up = way.at(longitude, 0.3), onward = way.at(longitude + kTurn / 4, 0);
  const Eye level = Eye::looking(distance * up, across_axis(0.25 * onward + way.pole, up), up, 46);
  return turned_on_the_spot(level, 0, -glm::degrees(std::acos(1 / distance)) - 9, side * 7);
}

Eye skimming(const Bearings& way, const Planet& world, double side, double progress) {
  const double radius = std::lerp(world.ring_inner, world.ring_outer, 1.15 - 0.4 * progress);
  const glm::dvec3 outward = way.at(radians_between(22, 62, progress), 0);
  const glm::dvec3 place = radius * outward + 0.17 * std::pow(0.4, progress) * way.pole;
  return turned_on_the_spot(Eye::looking(place, -outward, way.pole, 52), side * 24, -1, side * -6);
}

/// From where something that is far off in a `direction` stands `height` radians over the limb, on the side
/// `toward`.
Eye over_limb(glm::dvec3 direction, glm::dvec3 toward, double distance, double height, double fov) {
  const double angle = std::asin(1 / distance) + height;
  const glm::dvec3 up = -std::cos(angle) * direction + std::sin(angle) * toward;
  return Eye::looking(distance * up, direction, up, fov);
}

Eye at_sunrise(const Bearings& way, double side, double progress) {
  const double height = radians_between(-3.5, 5, progress);
  const Eye eye = over_limb(way.sun, across_axis(way.pole + 0.9 * way.aside, way.sun), 1.42, height, 44);
  return turned_on_the_spot(eye, side * 11, -4 - 0.5 * glm::degrees(height), side * 10);
}

const NearBody& planet_of_moon(const Neighbourhood& around) { return around.bodies.at(1); }

Eye at_planetrise(const Neighbourhood& around, double side, double progress) {
  const NearBody& planet = planet_of_moon(around);
  const glm::dvec3 direction = glm::normalize(planet.place);
  const double radius = glm::degrees(std::asin(1 / glm::length(planet.place / planet.radius)));
  const double height = radius * std::lerp(0.1, 0.75, progress);
  const Eye eye = over_limb(direction, across_axis(around.suns.front().direction, direction), 1.5,
                            glm::radians(height), std::clamp(2.2 * radius + 16, 40.0, 76.0));
  return turned_on_the_spot(eye, side * 9, -0.55 * height, side * 8);
}

}  // namespace

Staging::Staging(const Neighbourhood& around, double own_side)
    : pole(around.visited().ground[1]), side(own_side) {
  if (glm::dot(pole, around.suns.front().direction) < 0) pole = -pole;
}

double seconds_of(Move move) { return move == Move::kOrbit || move == Move::kLowPass ? 11 : 14; }

bool shows_planetrise(const Neighbourhood& around) {
  if (around.landmark.family != Family::kMoon || around.bodies.size() < 2) return false;
  const double sunward =
      glm::dot(glm::normalize(planet_of_moon(around).place), around.suns.front().direction);
  return sunward < 0.7;
}

Eye eye_in_move(Move move, const Neighbourhood& around, const Staging& staging, double progress) {
  const Bearings way(around, staging);
  const double side = staging.side;
  const NearBody& body = around.visited();
  switch (move) {
    case Move::kOrbit: return orbiting(way, body.world.value(), side, progress);
    case Move::kLowPass: return passing_low(way, body, side, progress);
    case Move::kRingSkim: return skimming(way, body.world.value(), side, progress);
    case Move::kSunrise: return at_sunrise(way, side, progress);
    case Move::kPlanetrise: break;
  }
  return at_planetrise(around, side, progress);
}

}  // namespace sky
