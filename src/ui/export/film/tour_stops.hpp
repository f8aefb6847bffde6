#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// The stops of a tour as rows of the side panel, with their order, their times and what each keeps.
void draw_tour_stops(Context& context, bool loops);

}  // namespace sky::ui
