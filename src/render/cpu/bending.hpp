// The CPU path's part of SheetBender.
#pragma once

#include "render/cpu/draw_list.hpp"
#include "sights/lensing/lenses.hpp"

namespace sky {

/// A sheet that has been bent, with all that it was made from.
struct BentSheet {
  struct Inputs {
    Inputs() = default;
    Inputs(const DrawList& unbent, const CpuField& own_starlight, const Grid& bent_grid);
    bool operator==(const Inputs&) const = default;

    std::vector<std::tuple<uint64_t, Grid, Strength>> parts;  ///< With the version of each one's texels.
    std::vector<float> starlight;
    Grid grid;
  };

  ReadbackCache texels;
  Inputs inputs;
  Lenses lenses = Lenses();
};

/// False if the list's fields are known to be empty throughout `rect`.
bool shows_in(const DrawList& draw_list, const Rect& rect);

/// Lights the list's fields, and blends them into one image that lies on the list's grid.
void flatten_fields(const DrawList& draw_list, const CpuField& starlight, Planes& flattened);

/// Fills `bent`, which lies on `grid`, with `unbent` as it is seen through the lenses, as field/bend.frag
/// does.
void bend_planes(const CpuField& unbent, const Lenses& lenses, const Grid& grid, Planes& bent);

}  // namespace sky
