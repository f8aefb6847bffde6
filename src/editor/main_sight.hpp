#pragma once

#include "sights/catalogue.hpp"

namespace sky {

/// The sight that the scene's view is mostly of: a large one near the middle. Specks do not count. With
/// `layer`, only the sights of that layer do.
std::optional<SeenSight> main_sight(const Scene& scene, std::optional<size_t> layer = {});

}  // namespace sky
