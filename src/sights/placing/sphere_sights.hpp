#pragma once

#include "scene/scene.hpp"
#include "sights/sight.hpp"

namespace sky {

/// A layer's sights on the sphere that may reach into `cap`, of radii from `least_radius` to `most_radius`.
std::vector<Sight> sights_on_sphere(const Scene& scene, const Layer& layer, const Cap& cap,
                                    double least_radius = 0, double most_radius = Search().most_radius);

}  // namespace sky
