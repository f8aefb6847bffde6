#pragma once

#include "editor/workspace.hpp"

namespace sky::ui {

/// Draws the control that pauses, speeds up and scrubs time, at the right end of the sky's lower edge. It
/// shows only while there are bodies in view that time would move. Returns the height that it takes above
/// the status line, which is 0 if there is room beside that.
float draw_time_bar(Workspace& workspace, float free_width);

}  // namespace sky::ui
