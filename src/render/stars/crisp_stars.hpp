// Stars for pixel art. Each star is one whole pixel, and the brightest are crosses of whole pixels.
#pragma once

#include "render/frame.hpp"
#include "render/stars/star_optics.hpp"

namespace sky {

inline bool has_crisp_stars(const Frame& frame) {
  return frame.scene.image.is_pixel_art() && frame.ray_map == nullptr;
}

class CrispStars {
 public:
  /// The length of the longest arm of a cross, in pixels.
  static constexpr int kReach = 6;

  CrispStars(const Layer& layer, const StarOptics& optics, const Grid& grid);

  /// Appends the star's pixels. `path` is how far it moved while the shutter was open, in view heights.
  void add(const Star& star, glm::vec2 path, std::vector<Dot>& dots) const;

 private:
  void add_cross(glm::vec2 centre, float flux, glm::vec3 color, std::vector<Dot>& dots) const;

  const StarOptics& optics_;
  Grid grid_;
  float intensity_;
  float spikes_;
  float pixel_area_;  // The area of one large pixel, in pixels of a 1080p picture.
};

}  // namespace sky
