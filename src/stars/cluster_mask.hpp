#pragma once

#include "sights/regions/regions.hpp"
#include "stars/generators.hpp"

namespace sky {

/// Fills `noise` with the noise that gathers stars into clouds, over `rect`.
void prepare_clusters(const Clustering& settings, const LayerView& layer_view, const Rect& rect,
                      ValueNoise<float>& noise);
/// The share of the stars that shows where that noise has this value.
inline float clustered_share(const Clustering& settings, float noise) {
  return glm::mix(1.0F, smooth(0.42F + 0.75F * noise), float(settings.amount));
}
/// Dims or removes a star as its layer is thinned to a `share` of its stars. Returns whether any of it is
/// left.
inline bool thin(Star& star, float share) {
  const float fade = thinned(star.id, share);
  star.brightness *= fade;
  star.flux *= fade * fade;
  return fade > 0;
}

/// Thins a layer's stars by four things: the noise that gathers them into clouds, the layer's band, the
/// regions of the sky, and the layer's mask. Stars only fade; none is moved or changes its id.
class ClusterMask {
 public:
  /// Acts on the stars from index `first` on, which must lie in `rect`.
  void apply(const Clustering& settings, const LayerView& layer_view, const Rect& rect,
             std::vector<Star>& stars, size_t first);

 private:
  void prepare_regions(const LayerView& layer_view, const Rect& rect);

  ValueNoise<float> noise_;
  // The share of stars in each region, sampled on a coarse grid, because Regions is too slow to ask for each
  // star.
  ValueNoise<float> region_shares_;
  Regions regions_;
};

}  // namespace sky
