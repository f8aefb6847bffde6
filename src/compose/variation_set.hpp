#pragma once

#include "compose/variation.hpp"

namespace sky {

/// Variations to choose from side by side. Shapes and stars vary as in `variation_of`. Colours are dealt out,
/// and not left to chance, so that no two look alike. Each `page` gives another set.
std::vector<Scene> variation_set(const Scene& scene, int count, int page, const Varying& varying);

}  // namespace sky
