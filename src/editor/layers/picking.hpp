#pragma once

#include "scene/scene.hpp"

namespace sky {

/// The layer that Ctrl and a drag from `point` should move: that of the sight or the sun there. Elsewhere it
/// is the `selected` layer if that has something there, and otherwise the gas.
size_t layer_under(const Scene& scene, glm::dvec2 point, size_t selected);

}  // namespace sky
