#include "world/sphere.hpp"

#include <array>
#include <cmath>
#include <glm/common.hpp>

namespace sky {
namespace {

Rect square_within(glm::dvec2 centre, double half, double bound) {
  return {glm::max(centre - half, -bound), glm::min(centre + half, bound)};
}

glm::dvec2 sideways(const TangentFrame& tangent, glm::dvec3 direction) {
  return {glm::dot(direction, tangent.right), glm::dot(direction, tangent.up())};
}

/// Beyond this angle from its centre, a projection stretches so much that `cover` gives up on a tight bound,
/// and returns the whole picture.
constexpr double kTameAngle = 2.2;

}  // namespace

double angle_between(glm::dvec3 one, glm::dvec3 other) {
  return std::atan2(glm::length(glm::cross(one, other)), glm::dot(one, other));
}

glm::dvec2 bearing_of(glm::dvec3 direction) {
  const double level = std::sqrt(direction.x * direction.x + direction.z * direction.z);
  return {std::atan2(direction.x, direction.z), std::atan2(direction.y, level)};
}

TangentFrame TangentFrame::at(glm::dvec2 bearing) {
  const glm::dvec3 right(std::cos(bearing.x), 0, -std::sin(bearing.x));
  const double level = std::cos(bearing.y);
  return {{-right.z * level, std::sin(bearing.y), right.x * level}, right};
}

TangentFrame TangentFrame::moved_to(glm::dvec3 direction) const {
  return {direction,
          right - (ahead + direction) * glm::dot(right, direction) / (1 + glm::dot(ahead, direction))};
}

glm::dvec3 TangentFrame::direction(glm::dvec2 place) const {
  const double spread = glm::dot(place, place) / 4;
  return (place.x * right + place.y * up() + (1 - spread) * ahead) / (1 + spread);
}

glm::dvec2 TangentFrame::place(glm::dvec3 direction) const {
  return 2.0 * sideways(*this, direction) / std::max(1 + glm::dot(direction, ahead), 1e-12);
}

Rect TangentFrame::cover(const Cap& cap, double reach) const {
  const double farthest = angle_between(ahead, cap.centre) + cap.radius;
  if (farthest > kTameAngle) return square_within({0, 0}, reach, reach);
  return square_within(place(cap.centre), cap.radius * 2 / (1 + std::cos(farthest)), reach);
}

Chart::Chart(int number) {
  static const std::array<TangentFrame, kCount> kCentres{{{{0, 0, 1}, {1, 0, 0}},
                                                          {{0, 0, -1}, {-1, 0, 0}},
                                                          {{1, 0, 0}, {0, 0, -1}},
                                                          {{-1, 0, 0}, {0, 0, 1}},
                                                          {{0, 1, 0}, {1, 0, 0}},
                                                          {{0, -1, 0}, {1, 0, 0}}}};
  centre_ = kCentres.at(size_t(number));
}

glm::dvec3 Chart::direction(glm::dvec2 place) const {
  const double squared = std::min(glm::dot(place, place), 4.0);
  return std::sqrt(1 - squared / 4) * (place.x * centre_.right + place.y * centre_.up()) +
         (1 - squared / 2) * centre_.ahead;
}

glm::dvec2 Chart::place(glm::dvec3 direction) const {
  return sideways(centre_, direction) * std::sqrt(2 / (1 + glm::dot(direction, centre_.ahead)));
}

double Chart::shortfall(glm::dvec3 direction) const {
  const glm::dvec3 sizes = glm::abs(direction);
  return std::max({sizes.x, sizes.y, sizes.z}) - glm::dot(direction, centre_.ahead);
}

double Chart::weight(glm::dvec3 direction, double width) const {
  return smooth(1 - shortfall(direction) / width);
}

Rect Chart::cover(const Cap& cap, double reach) const {
  const double away = angle_between(centre_.ahead, cap.centre);
  const double bound = 2 * std::sin(reach / 2);
  if (away - cap.radius > reach) return {};
  if (away + cap.radius > kTameAngle) return square_within({0, 0}, bound, bound);
  return square_within(place(cap.centre), cap.radius / std::cos((away + cap.radius) / 2), bound);
}

}  // namespace sky
