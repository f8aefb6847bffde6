#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// The row under the stack. Those that act on a layer need one to be `chosen`. Says whether a layer was
/// added.
bool draw_stack_buttons(Context& context, bool chosen);

}  // namespace sky::ui
