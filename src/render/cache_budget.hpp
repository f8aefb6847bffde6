#pragma once

#include "render/sheet_plan.hpp"

namespace sky {

/// Caches that would take more than this are made coarser.
inline constexpr double kCacheBytes = 512e6;

/// How much coarser than they want to be the caches must be, to fit the budget and the driver's textures.
double cache_coarsening(std::span<const PlannedSheet> plan, glm::ivec2 pixels, double coarseness);

}  // namespace sky
