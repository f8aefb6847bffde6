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

  /// The map, however long it takes.
  Map wait_for(const MapRecipe& recipe, uint64_t salt);
  /// The map if it is ready. Until then, the last one with this salt, or null.
  Map latest(const MapRecipe& recipe, uint64_t salt);
  /// Starts the scene's visible maps, and says whether all are ready.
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

  /// Null if the map is new and must wait its turn.
  const Entry* request(const MapRecipe& recipe, uint64_t salt, bool urgent);
  void forget_unwanted();

  std::list<Entry> entries_;  // The most recently wanted first.
};

}  // namespace sky
