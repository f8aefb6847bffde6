#pragma once

#include "render/frame.hpp"
#include "render/shaders.hpp"
#include "sights/palette_ring.hpp"
#include "sights/regions.hpp"

namespace sky {

/// The layers around whose sights a nebula is cleared. They must move with it.
std::vector<Layer> layers_that_clear(const Scene& scene, const Layer& layer);

/// A small texture that tells nebula/local_style.glsl what changes from place to place.
class LocalStyleMap {
 public:
  /// Whether anything does.
  static bool needed(const Scene& scene, const Layer& layer);
  /// Makes the map for `rect`, and hands it to the current program.
  void prepare(const gl::Program& program, const Frame& frame, const Layer& layer, const Rect& rect);

 private:
  const PaletteRing& ring_for(const Nebula& nebula);

  Regions regions_;
  std::vector<std::pair<Nebula, PaletteRing>> rings_;
  std::vector<glm::vec4> texels_;
  gl::Target texture_;
};

}  // namespace sky
