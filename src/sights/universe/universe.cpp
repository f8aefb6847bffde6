#include "sights/universe/universe.hpp"

#include "world/recently_used.hpp"

namespace sky {

const HomeGalaxy& Universe::home() {
  if (!home_) home_.emplace(*this);
  return *home_;
}

std::shared_ptr<GalaxyMap> Universe::map_of(uint64_t galaxy_id) {
  constexpr size_t kMapsKept = 12;
  return find_or_make(
      maps_, kMapsKept, [&](const auto& map) { return map->id() == galaxy_id; },
      [&] { return std::make_shared<GalaxyMap>(galaxies.value(), galaxy_id); });
}

std::shared_ptr<GalaxyField> Universe::field_in(const LayerView& layer_view) {
  constexpr size_t kFieldsKept = 8;  // A skybox has six views, and a loop three.
  return find_or_make(
      fields_, kFieldsKept, [&](const auto& field) { return field->serves(layer_view); },
      [&] { return std::make_shared<GalaxyField>(layer_view); });
}

StarBlocks& Universe::blocks_in(const LayerView& layer_view, bool in_galaxies, double abundance) {
  constexpr size_t kLayersKept = 4;
  const StarBlocks::Stars stars{layer_view.salt, layer_view.parallax, in_galaxies, abundance};
  StarBlocks& blocks = *find_or_make(
      blocks_, kLayersKept, [&](const auto& known) { return known->serves(stars, layer_view.view); },
      [&] { return std::make_shared<StarBlocks>(stars); });
  blocks.move_to(layer_view.view);
  return blocks;
}

}  // namespace sky
