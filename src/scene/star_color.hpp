#pragma once

#include <array>

#include "scene/layers/parts/parts.hpp"

namespace sky {

/// Linear colour of a black body, with luminance 1 and with 6,500 K as white.
glm::vec3 black_body(double kelvin);

/// The colour of a star with this id, with luminance 1.
glm::vec3 star_color(const StarLook& look, uint64_t id);

/// The colours of one layer's stars.
class StarPalette {
 public:
  StarPalette(const StarLook& look, double gain);
  const glm::vec3& operator()(uint64_t id) const { return colors_[id & 255]; }

 private:
  std::array<glm::vec3, 256> colors_{};
};

}  // namespace sky
