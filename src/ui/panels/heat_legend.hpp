#pragma once

#include "scene/scene.hpp"

namespace sky::ui {

/// Says what the colours of a star map's heat map mean, above the status bar, if the scene shows one.
/// Gives the height that it takes.
float draw_heat_legend(const Scene& scene, float free_width);

}  // namespace sky::ui
