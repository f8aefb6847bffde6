#pragma once

#include "render/visiting/projection.hpp"

namespace sky {

/// A small picture that a sun's disc just fills. Whatever may hide the sun draws its shadow on that, so the
/// sun shines through the very gaps in the rings that show, and sets behind the very edge of a rock.
struct SunPicture {
  static constexpr int kSide = 12;

  SunPicture(const Eye& from, const FarBody& sun) : eye(from.facing(sun.direction)) {
    eye.height = 2 * sun.angular_radius;
  }

  /// The mean colour of the disc, from the framebuffer that is bound.
  glm::vec3 read_mean() const {
    std::array<glm::vec4, size_t{kSide} * kSide> texels{};
    glReadPixels(0, 0, kSide, kSide, GL_RGBA, GL_FLOAT, texels.data());
    glm::vec4 sum(0);
    for (size_t index = 0; index < texels.size(); ++index) {
      const double radius = 2 * glm::length(grid.centre_of({index % kSide, index / kSide}));
      sum += float(smooth(4 * (1.05 - radius))) * glm::vec4(glm::max(glm::vec3(texels[index]), 0.0F), 1);
    }
    return glm::vec3(sum) / sum.w;
  }

  Eye eye;
  Grid grid{glm::dvec2(-kSide / 2), 1.0 / kSide, glm::ivec2(kSide)};
};

}  // namespace sky
