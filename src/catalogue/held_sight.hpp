#pragma once

#include "catalogue/catalogue.hpp"

namespace sky {

/// A sight that is kept from one frame to the next, for as long as the scene still has it.
class HeldSight {
 public:
  HeldSight(const Scene& scene, Landmark sight)
      : sight_(std::move(sight)),
        seed_(scene.seed),
        layer_(scene.layers[sight_.layer]),
        galaxies_(galaxies_in(scene)) {}

  /// Null once the seed, the sight's layer or the layer of galaxies that it lives in has changed.
  const Landmark* in(const Scene& scene) const {
    const bool holds = seed_ == scene.seed && sight_.layer < scene.layers.size() &&
                       layer_ == scene.layers[sight_.layer] && galaxies_ == galaxies_in(scene);
    return holds ? &sight_ : nullptr;
  }

 private:
  std::optional<Layer> galaxies_in(const Scene& scene) const {
    const Layer* galaxies = scene.galaxies_around(scene.layers[sight_.layer]);
    if (galaxies == nullptr) return std::nullopt;
    Layer layer = *galaxies;
    layer.visible = true;  // Hiding the galaxies leaves their stars where they are.
    return layer;
  }

  Landmark sight_;
  std::string seed_;
  Layer layer_;
  std::optional<Layer> galaxies_;
};

}  // namespace sky
