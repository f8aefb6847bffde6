#pragma once

#include "render/frame.hpp"
#include "render/nebula/gas_of_galaxies.hpp"
#include "render/shaders.hpp"
#include "sights/regions/palette_ring.hpp"
#include "sights/regions/regions.hpp"

namespace sky {

/// The layers whose sights thin out the nebula `layer` around them, so that they can be seen through it. Only
/// layers with the nebula's own parallax count, since the clearing is cached as part of the nebula.
std::vector<const Layer*> layers_that_clear(const Scene& scene, const Layer& layer);

/// A small texture, computed on the CPU, of what changes from place to place in a nebula: the colours,
/// coverage and dust of each region of the sky, the clearings around sights, and the layer's mask.
/// nebula/local_style.glsl reads it.
class LocalStyleMap {
 public:
  /// The width of its texels, in view heights.
  static constexpr double kUsualStep = 1.0 / 32;

  /// False if the nebula has the same style everywhere, and so needs no map.
  static bool needed(const Scene& scene, const Layer& layer);
  /// Computes the map over `rect`, uploads it, and binds it to `program`, which must be in use.
  void prepare(const gl::Program& program, const Frame& frame, const Layer& layer, const Rect& rect,
               const GasOfGalaxies* galaxies);

 private:
  /// The palettes that regions choose from, for this nebula's colours. The last few are cached.
  const PaletteRing& ring_for(const Nebula& nebula);

  Regions regions_;
  std::vector<std::pair<Nebula, PaletteRing>> rings_;
  std::vector<glm::vec4> texels_;
  gl::Target texture_;
};

}  // namespace sky
