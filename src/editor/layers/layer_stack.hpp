// Edits to a scene's list of layers. Each returns the index of the layer to select.
#pragma once

#include "scene/scene.hpp"

namespace sky {

/// Puts a copy in front of all the others, with a name and a seed that no other layer has. A sun or a map
/// goes to `point`. Planets and suns get classes and motion.
size_t add_layer(Scene& scene, Layer layer, glm::dvec2 point = {0, 0});
/// Adds one sun with a surface, which is a layer of systems that has a single one, with no planets.
size_t add_close_sun(Scene& scene, glm::dvec2 point);
/// Puts a layer from elsewhere in front of all the others, unchanged but for its name. If it has a place, it
/// goes to `point`.
size_t add_copy_of_layer(Scene& scene, Layer layer, glm::dvec2 point);
/// The copy goes just in front of its original, and differs from it only in name.
size_t duplicate_layer(Scene& scene, size_t index);
size_t remove_layer(Scene& scene, size_t index);
size_t move_layer(Scene& scene, size_t from, size_t to);

/// Moves a sun or a map to `point`, in view heights from the centre, at its stated size.
void bring_into_view(Layer& layer, const View& view, glm::dvec2 point);

/// Moves a layer's mask to `point`, at its stated size.
void bring_mask_into_view(Layer& layer, const View& view, glm::dvec2 point);
/// Moves one layer on screen by `step` view heights, leaving its mask in place. An endless layer can be moved
/// only if its parallax is not zero.
void slide_layer(Layer& layer, const View& view, glm::dvec2 step);

}  // namespace sky
