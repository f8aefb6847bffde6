#pragma once

#include "catalogue/catalogue.hpp"

namespace sky {

/// The sight that the scene's view is mostly of: a large one near the middle. Specks do not count. With
/// `layer`, only the sights of that layer do.
std::optional<SeenSight> main_sight(const Scene& scene, std::optional<size_t> layer = {});

/// Whether a sight is neither too small to see in the scene's view, nor too large to be seen as one thing.
bool has_visible_size(const Scene& scene, const Landmark& sight);

}  // namespace sky
