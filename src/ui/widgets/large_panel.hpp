#pragma once

#include "ui/widgets/widgets.hpp"

namespace sky::ui {

/// Like `begin_panel`, for a large panel that does not scroll. On a software renderer, blending its
/// background would cost more than all the other panels together, so there it is opaque and is mostly drawn
/// by clearing.
void begin_large_panel(const char* name, glm::vec2 corner, glm::vec2 size, ImGuiWindowFlags flags);

}  // namespace sky::ui
