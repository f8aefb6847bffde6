#pragma once

#include <list>
#include <span>

#include "render/lensing/lens_tables.hpp"

namespace sky {

/// Replaces stars by their images. Each image is a star again, so it stays a point however much it is
/// magnified, and only grows brighter.
class LensedStars {
 public:
  /// The images that have at least `least_flux` and, if `rect` is given, lie within it. The span is valid
  /// until the next call.
  std::span<const Star> images_of(std::span<const Star> sources, const Lenses& lenses, float least_flux,
                                  const std::optional<Rect>& rect = {});

  /// The same for a moving frame of the flat sky.
  std::span<const Star> quick_images_of(std::span<const Star> sources, const Lenses& lenses, float least_flux,
                                        const Rect& rect);

 private:
  void add(const Star& source, glm::vec2 place, float gain);

  std::list<ImageTable> tables_;
  std::vector<Star> stars_behind_;
  std::vector<LensImage> images_;
  std::vector<Star> stars_;
};

}  // namespace sky
