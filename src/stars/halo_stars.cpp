// Rye Terrell's halo stars. Each tile holds exactly one, so every view has close to the mean number of stars.
#include "stars/nested_tiles.hpp"

namespace sky {

size_t generate(const HaloStars& settings, const LayerView& layer_view, const Rect& rect,
                std::vector<Star>& stars) {
  return NestedTiles{std::sqrt(kReferenceAspect / settings.count), 1, 0.4}.generate(layer_view, rect, stars);
}

}  // namespace sky
