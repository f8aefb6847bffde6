#pragma once

#include "render/back_end.hpp"

namespace sky {

/// The memory that all caches together may take. Caches that would take more are made coarser.
inline constexpr double kCacheBytes = 512e6;

/// The factor, at least 1, by which every cache's texels must be enlarged so that the caches fit both in
/// kCacheBytes and in the driver's largest texture.
double cache_coarsening(const Frame& frame, SheetPlan plan, double coarseness, const BackEnd& back_end);

}  // namespace sky
