#pragma once

#include "sights/kinds/system.hpp"

namespace sky {

/// Appends the suns, planets and moons of a layer that `search` asks for.
void find_bodies(const Systems& settings, const LayerView& layer_view, const Search& search,
                 std::vector<Sight>& sights);

/// The radius of a sun's sight, for each view height of its StarSite's size.
double sun_radius_a_site(const Systems& settings);

}  // namespace sky
