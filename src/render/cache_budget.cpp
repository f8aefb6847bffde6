#include "render/cache_budget.hpp"

namespace sky {

double cache_coarsening(std::span<const PlannedSheet> plan, glm::ivec2 pixels, double coarseness) {
  constexpr double kMostOversize = 1.4;  // The most that a cache's side exceeds the view's, as a factor.
  constexpr double kMarginTexels = 32;
  // The CPU path also keeps a copy of each cache in main memory, and paints the next cache ahead of time.
  const double copies = gl::capabilities().software ? 4 : 1;
  double bytes = 0;
  double longest_side = 0;
  for (const PlannedSheet& sheet : plan) {
    for (const Layer* layer : sheet.layers) {
      const std::optional<CacheNeed> need = sheet.pass->cache_need(*layer, coarseness);
      if (!need) continue;
      const glm::dvec2 texels = glm::dvec2(pixels) / need->texel + kMarginTexels;
      bytes += texels.x * texels.y * need->bytes_a_texel;
      longest_side = std::max(longest_side, kMostOversize * std::max(texels.x, texels.y));
    }
  }
  return std::max(
      {1.0, std::sqrt(copies * bytes / kCacheBytes), longest_side / gl::capabilities().largest_texture});
}

}  // namespace sky
