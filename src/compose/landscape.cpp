#include "compose/landscape.hpp"

#include "catalogue/address.hpp"
#include "landing/site.hpp"
#include "sights/classes.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

std::string_view class_for_landscape(Random& random) {
  constexpr std::pair<std::string_view, int> kWeights[] = {
      {"temperate", 40}, {"desert", 15}, {"cracked-ice", 10}, {"frozen", 8}, {"cratered", 7},
      {"lava", 6},       {"ocean", 6},   {"sulphur", 4},      {"eyeball", 4}};
  int roll = random.below(100);
  for (const auto& [name, weight] : kWeights) {
    if ((roll -= weight) < 0) return name;
  }
  return kWeights[0].first;
}

}  // namespace

Scene landscape_in(Scene universe, double shape, Surveyor& surveyor) {
  constexpr size_t kWorlds = 3;
  constexpr double kChanceOfRings = 0.35, kChanceOfNight = 0.4;
  Random random(hash_text(0, universe.seed));
  SightFilter filter;
  filter.narrow_to_class(class_for_landscape(random));
  if (random.chance(kChanceOfRings)) {
    for (Layer& layer : universe.layers) {
      if (layer.worlds() != nullptr) layer.worlds()->rings = Worlds::Rings::kAll;
    }
  }
  const SiteWish wish{.at_night = random.chance(kChanceOfNight), .shape = shape};
  // The origin lies in an arm of a galaxy.
  universe.view = View().zoomed_to(6);
  std::optional<Scene> best;
  double best_merit = 0;
  for (const Landmark& world : nearest_sights(universe, kWorlds, filter)) {
    Scene scene = universe;
    const double merit = land(scene, address_of(scene, world), wish, surveyor);
    if (best && merit <= best_merit) continue;
    best = scene;
    best_merit = merit;
  }
  if (!best) throw InputError("this seed has no world nearby to land on; try another");
  return *best;
}

}  // namespace sky
