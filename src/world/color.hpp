#pragma once

#include <cmath>
#include <glm/vec3.hpp>

namespace sky {

/// Display (sRGB) values, 0 to 1, as a colour picker shows them.
using Color = glm::dvec3;

constexpr Color from_hex(unsigned hex) {
  return {(hex >> 16) / 255.0, ((hex >> 8) & 255) / 255.0, (hex & 255) / 255.0};
}

/// The sRGB decoding curve. The power 2.4 is a fitted polynomial, good to 0.1%; color.glsl has its twin.
inline float to_linear(float display) {
  if (display <= 0.04045F) return display / 12.92F;
  const float base = (display + 0.055F) / 1.055F;
  if (base > 1) return std::pow(base, 2.4F);
  const float root = std::sqrt(base);
  return base * base * (0.05667201F + root * (1.17204147F + root * (-0.31829796F + root * 0.08958448F)));
}

inline glm::vec3 to_linear(const Color& color) {
  return {to_linear(float(color.r)), to_linear(float(color.g)), to_linear(float(color.b))};
}

}  // namespace sky
