#pragma once

#include "sights/regions.hpp"
#include "stars/generators.hpp"

namespace sky {

/// The noise that gathers stars into clouds, over a region.
void prepare_clusters(const Clustering& settings, const LayerView& layer_view, const Rect& rect,
                      ValueNoise<float>& noise);
/// The share of the stars that shows where that noise has this value.
inline float clustered_share(const Clustering& settings, float noise) {
  return glm::mix(1.0F, smooth(0.42F + 0.75F * noise), float(settings.amount));
}
/// Fades a star as its layer is thinned to a share. Says whether any of it is left.
inline bool thin(Star& star, float share) {
  const float fade = thinned(star.id, share);
  star.brightness *= fade;
  star.flux *= fade * fade;
  return fade > 0;
}

/// Thins a layer's stars by endless noise, by its band, by the country and by its mask. Stars fade; none is
/// moved or changes its id.
class ClusterMask {
 public:
  /// Acts on the stars from index `first` on, which must lie in `rect`.
  void apply(const Clustering& settings, const LayerView& layer_view, const Rect& rect,
             std::vector<Star>& stars, size_t first);

 private:
  void prepare_regions(const LayerView& layer_view, const Rect& rect);

  ValueNoise<float> noise_;
  ValueNoise<float> region_shares_;  // A table, since the country has many octaves.
  Regions regions_;
};

}  // namespace sky
