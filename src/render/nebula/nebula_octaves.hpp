// Which octaves of noise a nebula uses at one zoom, and how much of each.
#pragma once

#include <glm/vec4.hpp>
#include <vector>

#include "scene/layers/nebula.hpp"
#include "world/noise/noise_grid.hpp"

namespace sky {

struct NebulaOctaves {
  std::vector<NoiseGrid> grids;  ///< Coarse to fine.
  /// Four weights for each octave, whose meanings are given in nebula/classic.frag and nebula/filament.frag.
  /// The classic style has one more entry here than it has grids.
  std::vector<glm::vec4> weights;
};

/// Octaves too fine for texels `step` view heights apart are faded out, so that they cannot shimmer.
NebulaOctaves nebula_octaves(const Nebula& nebula, const LayerView& layer_view, double step);

}  // namespace sky
