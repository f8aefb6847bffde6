#pragma once

#include <glm/glm.hpp>

#include <cstdint>

namespace sky {

/// One sight's noise, with the very values that its shader gets from sights/noise.glsl.
class SightNoise {
 public:
  explicit SightNoise(uint64_t sight_id) : salt_(salt_of(sight_id)) {}

  /// As many bits of a sight's id as the float that brings them to the shader can hold.
  static uint32_t salt_of(uint64_t sight_id) { return uint32_t(sight_id >> 40); }

  /// Four unrelated noises, with features about 1 apart and a standard deviation of 1.
  glm::dvec4 at(glm::dvec2 place, int purpose) const;

 private:
  uint32_t salt_;
};

/// Turns noise into threads, which run where it crosses zero. The counterpart of `thread` in
/// common/cell.glsl.
inline double thread_of(double noise) {
  return (1 / (1 + 2.2 * std::abs(noise) + 2 * noise * noise) - 0.38) * 3.8;
}

}  // namespace sky
