// The status bar, the timings, the notices and the help.
#pragma once

#include "render/pass_timer.hpp"
#include "ui/context.hpp"

namespace sky::ui {

/// How the sky was last drawn.
struct FrameReport {
  double milliseconds = 0;
  double budget_milliseconds = 0;
  double coarseness = 1;
  bool placing_stars = false;
  std::vector<PassTimer::Timing> passes;
};

/// The file, position, zoom and frame time, at the bottom left. A click toggles `timings`.
void draw_status(Workspace& workspace, const FrameReport& report, float free_width, bool& timings);
void draw_timings(const FrameReport& report, bool& open);

/// The first-launch hint, running exports and notices, stacked upward from the bottom of the free area,
/// or from `raised` above it.
void draw_messages(Context& context, float free_width, float raised, bool hint);
void draw_help(bool& open, float free_width);

}  // namespace sky::ui
