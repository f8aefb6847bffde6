// The points on the sky by which things are dragged. Places are in view heights from the centre.
#pragma once

#include "scene/scene.hpp"

namespace sky {

struct Handle {
  enum class Kind { kLayer, kMaskCentre, kMaskEdge, kLayerEdge, kTurn, kLight };

  size_t layer;
  Kind kind;
  glm::dvec2 point{0};
};

/// The handles in or near the view, from back to front. Every sun has one. Any other layer has handles only
/// while it is selected.
std::vector<Handle> handles_in(const Scene& scene, size_t selected);
/// Dragging a layer's edge handle sets its size. Dragging a mask's edge handle sets its size and direction. A
/// picture has a handle that turns it, and a planet one that aims its light.
void drag_handle(Scene& scene, const Handle& handle, glm::dvec2 from, glm::dvec2 to);

}  // namespace sky
