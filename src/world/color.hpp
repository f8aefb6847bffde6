#pragma once

#include <cmath>
#include <glm/vec3.hpp>

#include "world/shader_constants.hpp"

namespace sky {

/// Display (sRGB) values, 0 to 1, as a colour picker shows them.
using Color = glm::dvec3;

constexpr Color from_hex(unsigned hex) {
  return {(hex >> 16) / 255.0, ((hex >> 8) & 255) / 255.0, (hex & 255) / 255.0};
}

/// Decodes an sRGB value from 0 to 1, in a form that a compiler can vectorise. The power 2.4 is replaced by a
/// fitted polynomial that is good to 0.1%. `to_linear` in shaders/common/color.glsl uses the same fit.
inline float to_linear_below_white(float display) {
  const float base = (display + glsl::kSrgbOffset) / glsl::kSrgbScale;
  const float root = std::sqrt(base);
  const float curve =
      base * base *
      (glsl::kSrgbFit0 + root * (glsl::kSrgbFit1 + root * (glsl::kSrgbFit2 + root * glsl::kSrgbFit3)));
  return display <= glsl::kSrgbKnee ? display / glsl::kSrgbSlope : curve;
}

inline float to_linear(float display) {
  return display > 1 ? std::pow((display + glsl::kSrgbOffset) / glsl::kSrgbScale, 2.4F)
                     : to_linear_below_white(display);
}

inline glm::vec3 to_linear(const Color& color) {
  return {to_linear(float(color.r)), to_linear(float(color.g)), to_linear(float(color.b))};
}

}  // namespace sky
