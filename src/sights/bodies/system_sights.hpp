#pragma once

#include "sights/bodies/system.hpp"

namespace sky {

/// Appends the suns of a layer, and the bodies that go round them, that `search` asks for.
void find_bodies(const Systems& settings, const LayerView& layer_view, const Search& search,
                 std::vector<Sight>& sights);

/// The class of the sun with this id. It is quick where every star is a sun.
Systems::SunClass class_of_sun(const Systems& settings, uint64_t id);

/// The radius of the sight of a sun like ours, for each view height of its StarSite's size.
double sun_radius_a_site(const Systems& settings);

}  // namespace sky
