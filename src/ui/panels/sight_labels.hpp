#pragma once

#include "sights/catalogue.hpp"
#include "ui/stage.hpp"

namespace sky::ui {

/// Writes each sight's name under it, the largest first, and leaves out any that would run into another.
void draw_sight_labels(const Scene& scene, const Stage& stage);

}  // namespace sky::ui
