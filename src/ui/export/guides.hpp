// Lines over an export's frame, to compose by. They are no part of the export.
#pragma once

#include "ui/viewport.hpp"

namespace sky::ui {

struct Guides {
  bool thirds = false;
  bool title_safe = false;
};

void draw_guide_choices(Guides& guides);
void draw_guides(const Guides& guides, const Viewport& frame);

}  // namespace sky::ui
