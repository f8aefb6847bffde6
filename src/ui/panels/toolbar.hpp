#pragma once

#include "ui/command.hpp"
#include "ui/context.hpp"

namespace sky::ui {

/// The buttons at the top left. Gives the command that was chosen, if any.
std::optional<Command> draw_toolbar(Context& context, bool& sidebar, bool& timings);

}  // namespace sky::ui
