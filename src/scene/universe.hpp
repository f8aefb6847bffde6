#pragma once

#include <memory>
#include <optional>

#include "scene/layers/galaxies.hpp"

namespace sky {

/// What the layers of one universe must agree on. A nebula, a cluster or a star that lives in galaxies needs
/// to know where those are, and everything needs to know where the stars' systems are, to keep out of them.
struct Universe {
  /// Those of the scene's first layer of galaxies that can be entered, even if it is hidden. Without one, the
  /// layers that would live in galaxies fill the whole sky.
  std::optional<Galaxies> galaxies;
  uint64_t galaxy_salt = 0;
  View galaxy_shift;  ///< How far their layer has been slid. It is here so that caches notice a change.
  /// Those of the first layer in which every star is a sun.
  std::optional<uint64_t> star_salt;
  double star_abundance = 0;

  bool operator==(const Universe&) const = default;
};

/// Either may be null.
inline bool same_universe(const std::shared_ptr<const Universe>& one,
                          const std::shared_ptr<const Universe>& other) {
  return one && other ? *one == *other : one == other;
}

}  // namespace sky
