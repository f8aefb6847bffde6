#include "sights/sight_noise.hpp"

namespace sky {

glm::dvec4 SightNoise::at(glm::dvec2 place, int purpose) const {
  constexpr double kNoiseUnit = 4.9 / 2147483648.0;
  const uint32_t salt = (salt_ + uint32_t(purpose) * 0x01000193U) * 0x9E3779B1U;
  place += glm::dvec2(salt >> 24, (salt >> 16) & 255U) / 256.0;
  const glm::dvec2 corner = glm::floor(place);
  const glm::dvec2 within = place - corner;
  const glm::dvec2 ease = within * within * within * (within * (within * 6.0 - 15.0) + 10.0);

  glm::dvec4 sum(0);
  for (const int up : {0, 1}) {
    for (const int right : {0, 1}) {
      uint32_t bits = (uint32_t(int(corner.x) + right) * 0x8DA6B343U + salt) ^
                      (uint32_t(int(corner.y) + up) * 0xD8163841U);
      bits = (bits ^ (bits >> 16)) * 0x7FEB352DU;
      bits = (bits ^ (bits >> 15)) * 0x846CA68BU;
      bits ^= bits >> 16;
      const double weight = (right == 1 ? ease.x : 1 - ease.x) * (up == 1 ? ease.y : 1 - ease.y);
      for (int channel = 0; channel < 4; ++channel) {
        sum[channel] += weight * ((within.x - right) * int32_t(bits << (8 * channel)) +
                                  (within.y - up) * int32_t(bits << (8 * channel + 4)));
      }
    }
  }
  return kNoiseUnit * sum;
}

}  // namespace sky
