#pragma once

#include "render/frame.hpp"
#include "sights/universe/galaxy_gas.hpp"

namespace sky {

/// GalaxyGas for a part of a frame, whether that is flat or shows the sphere.
class GasOfGalaxies {
 public:
  /// Whether the nebula `layer` lives in galaxies, and its scene has some.
  static bool applies(const Scene& scene, const Layer& layer) {
    return scene.galaxies_around(layer) != nullptr;
  }

  GasOfGalaxies(const Frame& frame, const Layer& layer, const Rect& rect);

  bool empty() const;
  GasStyle at(glm::dvec2 point) const;

 private:
  const RayMap* ray_map_;
  std::vector<GalaxyGas> charts_;  // Only one for a flat frame.
};

}  // namespace sky
