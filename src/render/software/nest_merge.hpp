#pragma once

#include <span>

#include "render/cpu/planes.hpp"
#include "render/nest/nest_slices.hpp"

namespace sky {

// These do the work of nest/merge.frag on the CPU path, a row at a time.

/// Adds the light of one slice to the sum of the slices in front of it. `cubed` is the slice's activity
/// cubed; see nest_slices.hpp.
void add_slice_row(RowBetween cubed, const StarNest& nest, const Slice& slice, Row sum, int count);
/// Turns the finished sum into square roots of light, and blends those into `frame`, which holds the previous
/// frame. `blend` is the share of the previous frame that is kept. `mask` may be null.
void finish_nest_row(Row sum, RowBetween mask, const StarNest& nest, float opacity, float blend, Row frame,
                     int count);

}  // namespace sky
