#pragma once

#include "catalogue/catalogue.hpp"

namespace sky {

/// Call it after a panel has changed parameters of `scene.layers[index]`, which was `before`. It changes
/// other parameters so that the edit does no more to the picture than the user asked for:
/// - a layer that becomes single keeps the sight in `focus`, or else the galaxy or the system that the view
///   is in, or else its main sight in the view;
/// - a globe holds its size when its rings come or go, or its class changes;
/// - a single sun grows when it loses its planets, and shrinks to show them again;
/// - a planet whose light is aimed by hand stops taking it from a sun;
/// - a single planet's first moon appears in view;
/// - a new seed gives another sight, even if this one was kept;
/// - a new mask, or a single sight where none was in view, appears at `middle`, a point of the view.
void complete_layer_edit(Scene& scene, size_t index, const Layer& before, const Landmark* focus,
                         glm::dvec2 middle);

}  // namespace sky
