#pragma once

#include <array>
#include <vector>

#include "scene/layers/nebula.hpp"

namespace sky {

/// The colours that a nebula takes from region to region: a ring of palettes, with its own among them.
/// Neighbours on the ring are near in hue, so that nothing muddy lies between them.
class PaletteRing {
 public:
  /// A nebula's first, second and hot colours, as linear light.
  using Lights = std::array<glm::vec3, 3>;

  explicit PaletteRing(const Nebula& nebula);
  /// So many steps on from the nebula's own palette.
  Lights at(float steps) const;

 private:
  std::vector<Lights> table_;
};

}  // namespace sky
