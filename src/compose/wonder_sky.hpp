// The stars and the gas behind the subject of a wonder. See compose/wonder.hpp.
#pragma once

#include "compose/palettes.hpp"
#include "world/hash.hpp"

namespace sky {

/// What a subject asks of its sky.
struct SkyMood {
  Color hue{1};                   ///< The subject's own colour, which the gas sets off.
  glm::dvec2 toward_light{1, 0};  ///< The gas is thickest on this side.
  double gas = 0.5;               ///< Its brightness.
  bool fills_sky = false;
  std::optional<ColorScheme> palette{};  ///< For a subject that is itself gas, and lends the sky its colours.
};

/// The layers of the sky, back to front. `sights` go behind the gas, which parts around them.
std::vector<Layer> sky_for_wonder(const SkyMood& mood, std::vector<Layer> sights, Random& random);

/// A palette whose inner gas is cool, as that of a real nebula is.
ColorScheme palette_for_nebula(Random& random);

}  // namespace sky
