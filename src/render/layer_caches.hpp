#pragma once

#include <map>

#include "render/frame.hpp"

namespace sky {

/// A pass's caches, one for each layer, by its place in the stack.
template <class Cache>
class LayerCaches {
 public:
  /// Makes one if there is none.
  Cache& claim(const Frame& frame, const Layer& layer) {
    Entry& entry = entries_[frame.place_of(layer)];
    entry.claimed = true;
    return entry.cache;
  }
  const Cache& of(const Frame& frame, const Layer& layer) const {
    return entries_.at(frame.place_of(layer)).cache;
  }

  /// Keeps only those that were claimed since the last call.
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
