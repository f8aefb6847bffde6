#include "sights/universe/galaxy_cores.hpp"

#include "sights/kinds/galaxy.hpp"
#include "sights/universe/galaxy_field.hpp"
#include "sights/universe/universe.hpp"

namespace sky {

void find_galaxy_cores(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights) {
  if (!layer_view.universe->galaxies) return;
  const auto cell_size_at = [&](int level) { return kSiteSpacing * std::exp2(layer_view.view.zoom - level); };
  double least = search.least_radius;
  double most = search.most_radius;
  if (search.level) {
    least = std::max(least, 0.99 * kLeastSiteRadius * cell_size_at(*search.level));
    most = std::min(most, 1.01 * kMostSiteRadius * cell_size_at(*search.level));
  }
  if (least > most) return;
  std::vector<Sight> galaxies;
  layer_view.universe->field_in(layer_view)
      ->find({search.rect, least / kCoreOverGalaxy, most / kCoreOverGalaxy, false}, galaxies);
  for (const Sight& galaxy : galaxies) {
    const double radius = kCoreOverGalaxy * galaxy.radius;
    if (!search.reaches(galaxy.centre, radius)) continue;
    // It takes the level on which a site would have its size, so that it has an address like any other.
    const auto level =
        int(std::ceil(layer_view.view.zoom + std::log2(kLeastSiteRadius * kSiteSpacing / radius) - 1e-6));
    const Galaxy make(*layer_view.universe->galaxies, galaxy.id);
    if (search.level.value_or(level) != level || make.is_shapeless() || make.tails > 0) continue;
    sights.push_back({hash(layer_view.salt, galaxy.id), galaxy.centre, radius, 1, level});
  }
}

}  // namespace sky
