#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// Draws the buttons under the list of layers. Those that act on a layer are enabled only if one is `chosen`.
/// Returns whether a layer was added.
bool draw_stack_buttons(Context& context, bool chosen);

}  // namespace sky::ui
