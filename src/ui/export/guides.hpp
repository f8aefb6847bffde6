// Lines over an export's frame, to compose by. They are no part of the export.
#pragma once

#include <vector>

#include "ui/viewport.hpp"
#include "world/screens.hpp"

namespace sky::ui {

struct Guides {
  bool thirds = false;
  bool title_safe = false;
};

void draw_guide_choices(Guides& guides);
void draw_guides(const Guides& guides, const Viewport& frame);
/// The frame is their bounds. Each gets the number of its picture.
void draw_screen_outlines(const std::vector<Screen>& screens, const Viewport& frame);

}  // namespace sky::ui
