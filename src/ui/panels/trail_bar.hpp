#pragma once

#include "editor/workspace.hpp"

namespace sky::ui {

/// Writes where the view is, from the galaxy down, with its top left corner at `corner`. Each part flies
/// there. Returns the height that it takes, which is 0 between galaxies and outside a universe.
float draw_trail(Workspace& workspace, glm::vec2 corner, float width);

}  // namespace sky::ui
