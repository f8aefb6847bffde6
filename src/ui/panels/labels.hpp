#pragma once

#include "stars/map_store.hpp"
#include "ui/viewport.hpp"

namespace sky::ui {

/// Traces the orbits in view. Then names the sights, the largest first, and the stars of maps, wherever there
/// is room.
void draw_labels(const Scene& scene, MapStore& maps, const Viewport& viewport);

}  // namespace sky::ui
