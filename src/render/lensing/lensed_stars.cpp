#include "render/lensing/lensed_stars.hpp"

namespace sky {

std::span<const Star> LensedStars::images_of(std::span<const Star> sources, const Lenses& lenses,
                                             float least_flux, const std::optional<Rect>& rect) {
  stars_.clear();
  for (const Star& source : sources) {
    images_.clear();
    lenses.add_images({source.x, source.y}, images_);
    for (const LensImage& image : images_) {
      const auto gain = float(image.magnification);
      if (source.flux * gain < least_flux || (rect && !rect->contains(image.place))) continue;
      Star& star = stars_.emplace_back(source);
      star.x = float(image.place.x);
      star.y = float(image.place.y);
      star.flux = std::min(source.flux * gain, kMaxFlux);
      star.brightness *= std::min(gain, 1.0F);  // Halos are drawn from this, and have no room to grow.
    }
  }
  return stars_;
}

}  // namespace sky
