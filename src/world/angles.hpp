// Angles are in turns, unless their name says degrees.
#pragma once

#include <cmath>
#include <glm/vec2.hpp>
#include <numbers>

#include "world/exact_math.hpp"

namespace sky {

/// Steps of this size around a circle keep things as far apart as they can be.
inline constexpr double kGoldenTurn = 0.382;

/// The cosine and the sine of an angle.
inline glm::dvec2 unit_vector(double turns) { return {exact_cos(turns), exact_sin(turns)}; }

/// From -180 to 180, anticlockwise from the right.
inline double degrees_of(glm::dvec2 direction) {
  return std::atan2(direction.y, direction.x) / (2 * std::numbers::pi) * 360;
}

/// For a value that a user will read. It is never minus zero.
inline double whole_degrees_of(glm::dvec2 direction) { return std::round(degrees_of(direction)) + 0.0; }

}  // namespace sky
