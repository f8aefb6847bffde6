#pragma once

#include <map>

#include "render/frame.hpp"

namespace sky {

/// A pass's caches, one for each layer, found by the layer's index in the scene.
template <class Cache>
class LayerCaches {
 public:
  /// The layer's cache, which is created if there is none. Claiming it saves it from the next `drop_idle`.
  Cache& claim(const Frame& frame, const Layer& layer) {
    Entry& entry = entries_[frame.place_of(layer)];
    entry.claimed = true;
    return entry.cache;
  }
  const Cache& of(const Frame& frame, const Layer& layer) const {
    return entries_.at(frame.place_of(layer)).cache;
  }

  /// Frees the caches that have not been claimed since the last call, such as those of hidden layers.
  void drop_idle() {
    std::erase_if(entries_, [](const auto& entry) { return !entry.second.claimed; });
    for (auto& [place, entry] : entries_) entry.claimed = false;
  }
  void drop_all() { entries_.clear(); }

 private:
  struct Entry {
    Cache cache;
    bool claimed = false;
  };
  std::map<size_t, Entry> entries_;
};

}  // namespace sky
