// The CPU path's part of SheetBender.
#pragma once

#include "render/cpu/draw_list.hpp"
#include "sights/lensing/lenses.hpp"

namespace sky {

/// False if the list's fields are known to be empty throughout `rect`.
bool shows_in(const DrawList& draw_list, const Rect& rect);

/// Lights the list's fields, and blends them into one image that lies on the list's grid.
void flatten_fields(const DrawList& draw_list, const CpuField& starlight, Planes& flattened);

/// Fills `bent`, which lies on `grid`, with `unbent` as it is seen through the lenses, as field/bend.frag
/// does.
void bend_planes(const CpuField& unbent, const Lenses& lenses, const Grid& grid, Planes& bent);

}  // namespace sky
