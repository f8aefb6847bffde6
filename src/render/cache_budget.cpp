#include "render/cache_budget.hpp"

namespace sky {

double cache_coarsening(SheetPlan plan, glm::ivec2 pixels, double coarseness, const BackEnd& back_end) {
  constexpr double kMostOversize = 1.4;  // The most that a cache's side exceeds the view's, as a factor.
  constexpr double kMarginTexels = 32;
  double bytes = 0;
  double longest_side = 0;
  for (const PlannedSheet& sheet : plan) {
    if (!sheet.traits.soft) continue;
    for (const Layer* layer : sheet.layers) {
      const CacheNeed need = sheet.pass->cache_need(*layer, coarseness, back_end);
      const glm::dvec2 texels = glm::dvec2(pixels) / need.texel + kMarginTexels;
      bytes += texels.x * texels.y * need.bytes_a_texel;
      longest_side = std::max(longest_side, kMostOversize * std::max(texels.x, texels.y));
    }
  }
  return std::max({1.0, std::sqrt(back_end.copies_of_caches() * bytes / kCacheBytes),
                   longest_side / gl::capabilities().largest_texture});
}

}  // namespace sky
