#pragma once

#include "sights/sight.hpp"

namespace sky {

/// The radius of the sight at a galaxy's core, over that of the galaxy.
inline constexpr double kCoreOverGalaxy = 1.0 / 4096;

/// Appends a sight for the centre of each galaxy of the universe that has a core, however small that is on
/// screen. Irregular galaxies, starbursts and pairs have none.
void find_galaxy_cores(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights);

}  // namespace sky
