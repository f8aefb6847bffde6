#pragma once

#include "compose/variation.hpp"

namespace sky {

/// Variations to compare side by side. Shapes and stars vary as in `variation_of`. Each variation is assigned
/// a different palette, because random colours often look alike. Each `page` gives another set.
std::vector<Scene> variation_set(const Scene& scene, int count, int page, const Varying& varying);

}  // namespace sky
