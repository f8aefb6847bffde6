#pragma once

#include "stars/map_store.hpp"
#include "ui/viewport.hpp"

namespace sky::ui {

/// Names the sights in view, the largest first, and then the stars of maps, wherever there is room.
void draw_labels(const Scene& scene, MapStore& maps, const Viewport& viewport);

}  // namespace sky::ui
