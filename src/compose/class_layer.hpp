#pragma once

#include "scene/scene.hpp"
#include "sights/classes.hpp"

namespace sky {

/// A layer that shows one sight of a class, at the origin. Each `id` gives another sight.
Layer layer_of_class(const SightClass& wanted, const std::string& id);

inline bool is_best_edge_on(const SightClass& galaxy) {
  return galaxy.name == "lenticular" || galaxy.name == "starburst";
}

/// How large the sight of such a layer looks at zoom 0, in view heights: the radius of its solid body if it
/// is a sun or a world, and otherwise that of the whole.
double apparent_radius_of(const Layer& layer);

}  // namespace sky
