#pragma once

#include "stars/star.hpp"

namespace sky {

/// Thins a layer's stars by endless noise and by its band. Stars fade; none is moved or changes its id.
class ClusterMask {
 public:
  /// Acts on the stars from index `first` on, which must lie in `region`.
  void apply(const Clustering& settings, const Vantage& vantage, const Region& region,
             std::vector<Star>& stars, size_t first);

 private:
  /// One octave's noise at the cell corners that cover the region.
  struct Octave {
    glm::vec2 origin{0};
    glm::vec2 frequency{0};
    size_t columns = 0;
    size_t start = 0;
  };

  void prepare(const Clustering& settings, const Vantage& vantage, const Region& region);
  float noise(glm::vec2 point) const;

  std::vector<Octave> octaves_;
  std::vector<float> corners_;
};

}  // namespace sky
