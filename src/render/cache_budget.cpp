#include "render/cache_budget.hpp"

namespace sky {

double cache_coarsening(const Frame& frame, SheetPlan plan, double coarseness, const BackEnd& back_end) {
  constexpr double kMostOversize = 1.4;  // The most that a cache's side exceeds the view's, as a factor.
  constexpr double kMarginTexels = 32;
  constexpr double kLeastShare =
      0.25;  // Of the budget, which is left to the caches that can be made coarser.
  double bytes = 0;
  double fixed_bytes = 0;
  double longest_side = 0;
  for (const PlannedSheet& sheet : plan) {
    if (!sheet.traits.soft) continue;
    for (const Layer* layer : sheet.layers) {
      const CacheNeed need = sheet.pass->cache_need(*layer, coarseness, back_end);
      const glm::dvec2 texels = glm::dvec2(frame.grid.size) / need.texel + kMarginTexels;
      (frame.sharp() && need.comes_first ? fixed_bytes : bytes) += texels.x * texels.y * need.bytes_a_texel;
      longest_side = std::max(longest_side, kMostOversize * std::max(texels.x, texels.y));
    }
  }
  const double copies = back_end.copies_of_caches();
  const double room = std::max(kCacheBytes - fixed_bytes, kLeastShare * kCacheBytes);
  return std::max({1.0, std::sqrt(copies * bytes / room), longest_side / gl::capabilities().largest_texture});
}

}  // namespace sky
