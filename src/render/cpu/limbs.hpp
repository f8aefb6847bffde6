#pragma once

#include "render/cpu/draw_list.hpp"

namespace sky {

/// How many coarse texels around a tile `sharpen_limb` reads.
inline constexpr int kLimbMargin = 4;

bool limb_crosses(const Limb& limb, const Rect& rect, double coarse_step);

/// Mends row `y` of a tile that was stretched from `coarse`: the blurred edge is taken out, and a sharp one
/// put in, with the colours that lie just inside and just outside it.
void sharpen_limb(const Limb& limb, const CpuField& coarse, const Grid& tile, int y, Row row);

}  // namespace sky
