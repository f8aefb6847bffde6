#include "render/lensing/lensed_stars.hpp"

#include "world/recently_used.hpp"

namespace sky {

void LensedStars::add(const Star& source, glm::vec2 place, float gain) {
  // Halos are drawn from the brightness, and have no room to grow.
  stars_.push_back({source.id, place.x, place.y, source.brightness * std::min(gain, 1.0F),
                    std::min(source.flux * gain, kMaxFlux), source.speed, source.holds_still});
}

std::span<const Star> LensedStars::quick_images_of(std::span<const Star> sources, const Lenses& lenses,
                                                   float least_flux, const Rect& rect) {
  constexpr size_t kMostTables = 6;
  if (lenses.size() > kMostTables) return images_of(sources, lenses, least_flux, rect);
  // The images that one lens makes are the sources of the one in front of it.
  for (size_t index = lenses.size(); index-- > 0; sources = stars_) {
    const ImageTable& table = find_or_make(
        tables_, kMostTables, [&](const ImageTable& one) { return one.lens() == lenses[index]; },
        [&] { return ImageTable(lenses[index]); });
    std::swap(stars_, stars_behind_);
    stars_.clear();
    for (const Star& source : sources) {
      table.for_each_image({source.x, source.y}, [&](glm::vec2 place, float gain) {
        if (index > 0 || (source.flux * gain >= least_flux && rect.contains(place))) add(source, place, gain);
      });
    }
  }
  return stars_;
}

std::span<const Star> LensedStars::images_of(std::span<const Star> sources, const Lenses& lenses,
                                             float least_flux, const std::optional<Rect>& rect) {
  stars_.clear();
  for (const Star& source : sources) {
    images_.clear();
    lenses.add_images({source.x, source.y}, images_);
    for (const LensImage& image : images_) {
      const auto gain = float(image.magnification);
      if (source.flux * gain < least_flux || (rect && !rect->contains(image.place))) continue;
      add(source, image.place, gain);
    }
  }
  return stars_;
}

}  // namespace sky
