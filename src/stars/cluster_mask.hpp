#pragma once

#include "sights/country.hpp"
#include "stars/generators.hpp"

namespace sky {

/// The noise that gathers stars into clouds, over a region.
void prepare_clusters(const Clustering& settings, const Vantage& vantage, const Region& region,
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
  /// Acts on the stars from index `first` on, which must lie in `region`.
  void apply(const Clustering& settings, const Vantage& vantage, const Region& region,
             std::vector<Star>& stars, size_t first);

 private:
  void survey_country(const Vantage& vantage, const Region& region);

  ValueNoise<float> noise_;
  ValueNoise<float> country_shares_;  // A table, since the country has many octaves.
  Country country_;
};

}  // namespace sky
