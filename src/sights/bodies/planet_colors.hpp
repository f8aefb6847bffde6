#pragma once

#include "scene/layers/parts/worlds.hpp"
#include "world/hash.hpp"

namespace sky {

/// See Worlds for what each colours.
struct PlanetColors {
  const char* words;  ///< For its card.
  Color light;
  Color dark;
  Color accent;
  Color air;
  double air_depth;  ///< 1 for one like the Earth's.
  double contrast;   ///< Between a giant's bands.
};

/// One of the schemes that suit a class, which is neither kClassic nor kAny. Each colour then strays a
/// little. The varied census has more schemes.
PlanetColors natural_colors(Worlds::Class world_class, bool is_varied, Random& random);

/// Colours that a tint has changed have no words.
PlanetColors tinted(PlanetColors colors, const Tint& tint);

}  // namespace sky
