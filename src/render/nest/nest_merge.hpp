#pragma once

#include <span>

#include "render/cpu/planes.hpp"
#include "render/nest/nest_slices.hpp"

namespace sky {

// The counterpart of nest/merge.frag, a row at a time.

/// Adds one slice's activity cubed to the sum of those in front of it.
void add_slice_row(RowBetween cubed, const StarNest& nest, const Slice& slice, Row sum, int count);
/// Blends the finished sum, as square roots of light, into the frame before. `mask` may be null.
void finish_nest_row(Row sum, RowBetween mask, const StarNest& nest, float opacity, float blend, Row frame,
                     int count);

}  // namespace sky
