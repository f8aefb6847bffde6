#pragma once

#include <chrono>
#include <list>
#include <memory>

#include "scene/scene.hpp"
#include "stars/star_map.hpp"
#include "tasks/executor.hpp"

namespace sky {

/// The scene's one visible star map. Throws InputError if there is none, or more than one.
const Layer& only_map(const Scene& scene);

/// Places star maps on worker threads and remembers them. Use it from one thread.
class MapStore {
 public:
  using Map = std::shared_ptr<const PlacedMap>;

  /// Returns the map, and waits for it to be placed if need be.
  Map wait_for(const MapRecipe& recipe, uint64_t salt);
  /// Returns the map if it is ready, and does not wait for a slow one. Until then it returns the latest
  /// finished map with this salt, which is the same layer before an edit, or else null.
  Map latest(const MapRecipe& recipe, uint64_t salt);
  /// Starts placing the scene's visible maps, and returns whether all of them are ready.
  bool ready(const Scene& scene);

 private:
  using Clock = std::chrono::steady_clock;
  struct Entry {
    MapRecipe recipe;
    uint64_t salt;
    Clock::time_point wanted_at = Clock::now();
    tasks::Task<Map> result;

    Entry(const MapRecipe& wanted, uint64_t wanted_salt);
    bool done() const { return result.ready(); }
  };

  /// Finds a map's entry, or starts placing the map. Unless `urgent`, a new map is not started while another
  /// is being placed, and the result is then null.
  const Entry* request(const MapRecipe& recipe, uint64_t salt, bool urgent);
  void forget_unwanted();

  std::list<Entry> entries_;  // The most recently wanted first.
};

}  // namespace sky
