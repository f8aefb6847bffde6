#pragma once

#include "stars/generators.hpp"

namespace sky {

/// Tiles that hold exactly `stars_per_tile` stars at every whole zoom, such that zooming in never removes a
/// star.
///
/// When a tile splits in four, its hash says which quarter each of its stars lies in, and the other three
/// quarters each get a new star. A star's place is thus spelt out, bit by bit, by the ever smaller tiles that
/// hold it, and its id comes from the tile in which it was born. New stars fade in one by one, so the number
/// of stars on screen stays the same throughout a zoom.
struct NestedTiles {
  double tile_size = 1;       ///< In view heights, at whole zooms.
  int stars_per_tile = 1;     ///< At most 32: a hash has two bits for each.
  double fading_share = 0.3;  ///< The share of the stars on screen that are still fading in.

  /// Works as the functions in generators.hpp do. `brightness` is how far a star has faded in, and `flux` is
  /// 0.
  size_t generate(const LayerView& layer_view, const Rect& rect, std::vector<Star>& stars) const;
};

}  // namespace sky
