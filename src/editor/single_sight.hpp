// Edits to a layer that shows a single sight.
#pragma once

#include "scene/scene.hpp"
#include "sights/sight.hpp"

namespace sky {

/// Makes a scattered layer show only `sight`, one of those that it has in `view`. The sight keeps its place,
/// size, look and name. A planet of a system is kept together with its sun and the other planets.
void keep_sight(Layer& layer, const View& view, const Sight& sight);

/// Multiplies the size of a single sight, a sun or a star map, about its centre.
void scale_layer(Layer& layer, double factor);

}  // namespace sky
