#pragma once

#include <span>

#include "sights/lensing/lenses.hpp"
#include "world/star.hpp"

namespace sky {

/// Replaces stars by their images. Each image is a star again, so it stays a point however much it is
/// magnified, and only grows brighter.
class LensedStars {
 public:
  /// The images that have at least `least_flux` and, if `rect` is given, lie within it. The span is valid
  /// until the next call.
  std::span<const Star> images_of(std::span<const Star> sources, const Lenses& lenses, float least_flux,
                                  const std::optional<Rect>& rect = {});

 private:
  std::vector<LensImage> images_;
  std::vector<Star> stars_;
};

}  // namespace sky
