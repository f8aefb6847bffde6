// Rye Terrell's halo stars. One to a tile keeps every view near the mean count.
#include "stars/nested_tiles.hpp"

namespace sky {

size_t generate(const HaloStars& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars) {
  return NestedTiles{std::sqrt(kReferenceAspect / settings.count), 1, 0.4}.generate(vantage, region, stars);
}

}  // namespace sky
