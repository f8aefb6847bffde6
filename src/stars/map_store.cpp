#include "stars/map_store.hpp"

#include <fmt/format.h>
#include "scene/limits.hpp"
#include "sights/resolved_scene.hpp"
#include "world/error.hpp"

namespace sky {

using namespace std::chrono_literals;

const Layer& only_map(const Scene& scene) {
  const auto is_map = [](const Layer& layer) { return layer.visible && layer.as<StarMap>() != nullptr; };
  const auto count = std::count_if(scene.layers.begin(), scene.layers.end(), is_map);
  if (count == 0)
    throw InputError(
        "the scene has no visible star_map layer; add one, or start from the preset strategy-map");
  if (count > 1)
    throw InputError(fmt::format("the scene has {} star maps; choose one with --only LAYER", count));
  return *std::find_if(scene.layers.begin(), scene.layers.end(), is_map);
}

MapStore::Entry::Entry(const MapRecipe& wanted, uint64_t wanted_salt)
    : recipe(wanted), salt(wanted_salt), result([wanted, wanted_salt]() -> Map {
        const auto map = std::make_shared<PlacedMap>(place_stars(wanted, wanted_salt));
        name_and_link(*map);
        return map;
      }) {}

/// Drops the maps that were wanted least recently, once there are too many or they hold too many stars.
void MapStore::forget_unwanted() {
  constexpr size_t kPointsKept = 1'000'000;
  size_t count = 0;
  size_t points = 0;
  entries_.remove_if([&](const Entry& entry) {
    const auto idle = Clock::now() - entry.wanted_at;
    // An unfinished map that is no longer asked for is cancelled. Most likely a slider has moved on.
    if (!entry.done()) return idle > 1s;
    points += entry.result.get()->points.size();
    return ++count > 2 * limits::kLayers || (points > kPointsKept && idle > 30s);
  });
}

const MapStore::Entry* MapStore::request(const MapRecipe& recipe, uint64_t salt, bool urgent) {
  const auto found = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) {
    return entry.salt == salt && entry.recipe == recipe;
  });
  if (found != entries_.end()) {
    found->wanted_at = Clock::now();
    entries_.splice(entries_.begin(), entries_, found);
    return &*found;
  }
  forget_unwanted();
  if (!urgent && !std::all_of(entries_.begin(), entries_.end(), std::mem_fn(&Entry::done))) return nullptr;
  const Entry& entry = entries_.emplace_front(recipe, salt);
  // Wait briefly, so that a small map appears in the very frame that asks for it.
  entry.result.ready(15ms);
  return &entry;
}

MapStore::Map MapStore::wait_for(const MapRecipe& recipe, uint64_t salt) {
  return request(recipe, salt, true)->result.get();
}

MapStore::Map MapStore::latest(const MapRecipe& recipe, uint64_t salt) {
  request(recipe, salt, false);
  for (const Entry& entry : entries_) {
    if (entry.salt == salt && entry.done()) return entry.result.get();
  }
  return nullptr;
}

bool MapStore::ready(const Scene& scene) {
  bool all = true;
  for (const Layer& layer : scene.layers) {
    if (const auto* map = layer.as<StarMap>(); map != nullptr && layer.visible) {
      const Entry* entry = request(map->recipe, view_of(scene, layer).salt, false);
      all = all && entry != nullptr && entry->done();
    }
  }
  return all;
}

}  // namespace sky
