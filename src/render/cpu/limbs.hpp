#pragma once

#include "render/cpu/draw_list.hpp"

namespace sky {

/// How many coarse texels around a tile `sharpen_limb` reads.
inline constexpr int kLimbMargin = 4;

/// Whether the blurred edge of a body touches `rect`. False for a body that is too small to sharpen.
bool limb_crosses(const Limb& limb, const Rect& rect, double coarse_step);

/// Sharpens the edge of a body in row `y` of a tile that was stretched from `coarse`. The blurred edge is
/// subtracted and an exact one is added, using the colours that lie just inside and just outside the body.
void sharpen_limb(const Limb& limb, const CpuField& coarse, const Grid& tile, int y, Row row);

}  // namespace sky
