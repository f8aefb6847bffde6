#include "world/sphere_camera.hpp"

#include <cmath>
#include <glm/common.hpp>
#include <glm/vec4.hpp>

namespace sky {
namespace {

constexpr double kQuarterTurn = kHalfTurn / 2;
constexpr double kEndless = 1e9;

/// The direction that lies so far to the right, up and ahead for a viewer who faces this way.
glm::dvec3 seen_facing(const TangentFrame& facing, glm::dvec3 own) {
  return own.x * facing.right + own.y * facing.up() + own.z * facing.ahead;
}

void add_clipped(const Rect& box, const Rect& part, std::vector<Rect>& boxes) {
  const Rect clipped{glm::max(box.low, part.low), glm::min(box.high, part.high)};
  if (!clipped.empty()) boxes.push_back(clipped);
}

/// The least and the most that a cap reaches along one axis of a camera's picture.
glm::dvec2 camera_span(double sideways, double ahead, double radius) {
  const double sine = std::sin(radius) / std::sqrt(sideways * sideways + ahead * ahead);
  if (radius >= kQuarterTurn || !(sine < 1)) return {-kEndless, kEndless};
  const auto along = [](double angle) {
    return std::abs(angle) < kQuarterTurn ? std::tan(angle) : std::copysign(kEndless, angle);
  };
  const double middle = std::atan2(sideways, ahead);
  return {along(middle - std::asin(sine)), along(middle + std::asin(sine))};
}

}  // namespace

SphereCamera SphereCamera::camera(const TangentFrame& facing, double angle) {
  SphereCamera sphere_camera;
  sphere_camera.is_panorama_ = false;
  sphere_camera.facing_ = facing;
  sphere_camera.height_ = 2 * std::tan(angle / 2);
  return sphere_camera;
}

glm::dvec3 SphereCamera::direction(glm::dvec2 place) const {
  return is_panorama_ ? seen_facing(facing_, TangentFrame::at(place).ahead)
                      : glm::normalize(facing_.ahead + place.x * facing_.right + place.y * facing_.up());
}

SphereCamera SphereCamera::turned_to(const TangentFrame& facing) const {
  SphereCamera turned = *this;
  turned.facing_ = {seen_facing(facing, facing_.ahead), seen_facing(facing, facing_.right)};
  return turned;
}

void SphereCamera::directions(glm::dvec2 first, double step, glm::ivec2 count,
                              std::vector<glm::vec4>& found) const {
  found.resize(size_t(count.x) * size_t(count.y));
  std::vector<glm::dvec3> horizon;
  horizon.reserve(size_t(count.x));
  for (int x = 0; x < count.x; ++x) horizon.push_back(direction({first.x + x * step, 0}));
  glm::vec4* next = found.data();
  for (int y = 0; y < count.y; ++y) {
    const double height = first.y + y * step;
    const double level = std::cos(height);
    const glm::dvec3 rise = std::sin(height) * facing_.up();
    for (int x = 0; x < count.x; ++x)
      *next++ = {is_panorama_ ? horizon[size_t(x)] * level + rise : direction({first.x + x * step, height}),
                 0};
  }
}

Cap SphereCamera::cap_of(const Rect& part) const {
  const glm::dvec2 middle = (part.low + part.high) / 2.0;
  // The cap is fitted to the corners. In a part of a panorama that is wider than half a turn, they are no
  // longer the farthest points from the middle, so the whole sphere is returned.
  if (is_panorama_ && part.high.x - part.low.x > kHalfTurn) return {};
  Cap cap{direction(middle), 0};
  for (const double x : {part.low.x, part.high.x}) {
    for (const double y : {part.low.y, part.high.y})
      cap.radius = std::max(cap.radius, angle_between(cap.centre, direction({x, y})));
  }
  return cap.radius < kQuarterTurn ? cap : Cap();
}

void SphereCamera::add_panorama_boxes(const Cap& cap, const Rect& part, std::vector<Rect>& boxes) const {
  const glm::dvec2 centre =
      bearing_of({glm::dot(cap.centre, facing_.right), glm::dot(cap.centre, facing_.up()),
                  glm::dot(cap.centre, facing_.ahead)});
  // A part may reach a little over a pole, and there shows the other side of it.
  const double overhang = std::max({part.high.y - kQuarterTurn, -kQuarterTurn - part.low.y, 0.0});
  if (std::abs(centre.y) + cap.radius >= kQuarterTurn - overhang) {
    const double low = centre.y - cap.radius;
    const double high = centre.y + cap.radius;
    return add_clipped({{-kEndless, low <= overhang - kQuarterTurn ? -kEndless : low},
                        {kEndless, high >= kQuarterTurn - overhang ? kEndless : high}},
                       part, boxes);
  }
  const glm::dvec2 half(std::asin(std::sin(cap.radius) / std::cos(centre.y)), cap.radius);
  for (const double turns : {-1, 0, 1}) {
    const glm::dvec2 copy(centre.x + 2 * kHalfTurn * turns, centre.y);
    add_clipped({copy - half, copy + half}, part, boxes);
  }
}

Rect SphereCamera::camera_box(const Cap& cap) const {
  const double ahead = glm::dot(cap.centre, facing_.ahead);
  const glm::dvec2 across = camera_span(glm::dot(cap.centre, facing_.right), ahead, cap.radius);
  const glm::dvec2 upward = camera_span(glm::dot(cap.centre, facing_.up()), ahead, cap.radius);
  return {{across[0], upward[0]}, {across[1], upward[1]}};
}

void SphereCamera::add_boxes(const Cap& cap, const Rect& part, std::vector<Rect>& boxes) const {
  is_panorama_ ? add_panorama_boxes(cap, part, boxes) : add_clipped(camera_box(cap), part, boxes);
}

}  // namespace sky
