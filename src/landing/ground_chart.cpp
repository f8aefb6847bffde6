#include "landing/ground_chart.hpp"

#include "world/shader_constants.hpp"

namespace sky {

GroundChart::GroundChart(glm::dvec3 up) {
  const glm::dvec3 size = glm::abs(up);
  const int axis = size.x > std::max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
  axes_[2][axis] = up[axis] < 0 ? -1 : 1;
  axes_[0][(axis + 1) % 3] = 1;
  axes_[1] = glm::cross(axes_[2], axes_[0]);
}

glm::dvec2 GroundChart::place_of(glm::dvec3 up) const {
  const glm::dvec3 own = up * axes_;
  return 2.0 * glsl::kLandRadius * glm::dvec2(own) / (1 + own.z);
}

glm::dvec3 GroundChart::up_at(glm::dvec2 place) const {
  place /= 2.0 * glsl::kLandRadius;
  return axes_ * glm::dvec3(2.0 * place, 1 - glm::dot(place, place)) / (1 + glm::dot(place, place));
}

}  // namespace sky
