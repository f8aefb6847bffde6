#pragma once

#include "render/frame.hpp"
#include "render/sprites.hpp"

namespace sky {

/// The sprites that draw the lanes between a star map's stars, as lines that stop just short of each star.
SpriteGroup lane_lines(const Frame& frame, const Layer& layer, const PlacedMap& map);

}  // namespace sky
