#pragma once

#include "render/frame.hpp"
#include "render/sprites.hpp"

namespace sky {

/// A map's lanes on the frame's grid, as streaks that stop short of their stars.
SpriteGroup lane_lines(const Frame& frame, const Layer& layer, const PlacedMap& map);

}  // namespace sky
