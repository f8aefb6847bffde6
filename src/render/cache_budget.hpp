#pragma once

#include "render/sheet_plan.hpp"

namespace sky {

/// The memory that all caches together may take. Caches that would take more are made coarser.
inline constexpr double kCacheBytes = 512e6;

/// The factor, at least 1, by which every cache's texels must be enlarged so that the caches fit both in
/// kCacheBytes and in the driver's largest texture.
double cache_coarsening(std::span<const PlannedSheet> plan, glm::ivec2 pixels, double coarseness);

}  // namespace sky
