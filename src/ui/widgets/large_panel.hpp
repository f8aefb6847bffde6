#pragma once

#include "ui/widgets/widgets.hpp"

namespace sky::ui {

/// Like `begin_panel`, for one that does not scroll. A software renderer would spend more on blending its
/// background than on the rest of the panels together, so there it is opaque, and most of it is just cleared.
void begin_large_panel(const char* name, glm::vec2 corner, glm::vec2 size, ImGuiWindowFlags flags);

}  // namespace sky::ui
