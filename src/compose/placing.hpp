// Where a single thing is, and how large.
#pragma once

#include "scene/scene.hpp"

namespace sky {

/// The place that `view` shows at `point`, in a layer with this parallax.
Placement placed_at(const View& view, double parallax, glm::dvec2 point);

/// Sets `field` to `size`, as seen at the zoom of `place`. If that is outside `range`, the zoom of `place` is
/// changed to make up the difference.
void set_size(double& field, double size, const Range& range, Placement& place);

/// Multiplies the size of a single sight, a sun or a star map, about its centre.
void scale_layer(Layer& layer, double factor);

}  // namespace sky
