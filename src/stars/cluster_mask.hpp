#pragma once

#include "sights/country.hpp"
#include "stars/star.hpp"

namespace sky {

/// Thins a layer's stars by endless noise, by its band, by the country and by its mask. Stars fade; none is
/// moved or changes its id.
class ClusterMask {
 public:
  /// Acts on the stars from index `first` on, which must lie in `region`.
  void apply(const Clustering& settings, const Vantage& vantage, const Region& region,
             std::vector<Star>& stars, size_t first);

 private:
  void prepare(const Clustering& settings, const Vantage& vantage, const Region& region);

  void survey_country(const Vantage& vantage, const Region& region);

  ValueNoise<float> noise_;
  ValueNoise<float> country_shares_;  // A table, since the country has many octaves.
  Country country_;
};

}  // namespace sky
