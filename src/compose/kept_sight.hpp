// Turns one sight of a scene into a layer of its own.
#pragma once

#include "catalogue/catalogue.hpp"

namespace sky {

/// Makes a scattered layer show only `sight`, one of those that it has in `view`. The sight keeps its place,
/// size, look and name. A planet of a system is kept together with its sun and the other planets.
void make_single(Layer& layer, const View& view, const Sight& sight);

/// A layer that shows the sight where it is at the scene's time, and as it looks then. A sun comes with all
/// that orbits it, a planet with its moons, and a belt with its whole system. The layer needs nothing else of
/// the scene, not even its seed. At `stated_zoom` it has its stated size, if that is within the range of
/// sizes.
Layer layer_of_sight(const Scene& scene, const Landmark& sight, double stated_zoom);

/// Whether the sight is already all that its layer shows, apart from what orbits it.
bool has_own_layer(const Scene& scene, const Landmark& sight);

/// Adds such a layer, just in front of the one that had the sight and now leaves it out, and returns its
/// index. A number is added to `name` if that is taken. Throws InputError, and changes nothing, if the scene
/// would be past its limits.
size_t keep_sight(Scene& scene, const Landmark& sight, std::string_view name);

}  // namespace sky
