#pragma once

#include "stars/generators.hpp"

namespace sky {

/// Tiles that hold exactly `stars_per_tile` stars at every whole zoom, where no star ever leaves.
///
/// When a tile splits in four, its hash says which quarter each of its stars lies in, and the other three
/// quarters each get a new star. A star's place is thus spelt out by the tiles below it, and its identity
/// by the tile above it in which it was born. New stars fade in one by one, so their number on screen holds.
struct NestedTiles {
  double tile_size = 1;    ///< In view heights, at whole zooms.
  int stars_per_tile = 1;  ///< At most 32: a hash has two bits for each.
  double fading_share = 0.3;

  /// Like the generators. `brightness` is how far a star has faded in, and `flux` is left at 0.
  size_t generate(const LayerView& layer_view, const Rect& rect, std::vector<Star>& stars) const;
};

}  // namespace sky
