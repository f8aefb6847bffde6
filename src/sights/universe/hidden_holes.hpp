#pragma once

#include "scene/scene.hpp"
#include "sights/sight.hpp"

namespace sky {

/// Black holes are drawn last, so that they bend the stars. But in a universe a smaller sight is farther
/// away, so a hole must neither show before a larger sun or world, nor bend it. This fades each of a layer's
/// `holes` out as such a body comes near its lens. `seen_as` says how a layer is seen. Any other kind of
/// sight is left alone.
void hide_holes_behind_bodies(const Scene& scene, const Layer& layer,
                              const std::function<LayerView(const Layer&)>& seen_as,
                              std::vector<Sight>& holes);

/// The same for holes that have their places on the sphere.
void hide_holes_on_sphere(const Scene& scene, const Layer& layer, std::vector<Sight>& holes);

}  // namespace sky
