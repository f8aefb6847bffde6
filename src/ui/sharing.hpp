// The ways to take a view out of the window that need no dialog. Each says in a notice how it went.
#pragma once

#include "ui/context.hpp"

namespace sky::ui {

void copy_scene(Workspace& workspace);
/// To the view on screen, or to the one that frames `sight`.
void copy_link(Context& context, const Landmark* sight = nullptr);
/// Saves the view at the screen's own size beside the screenshots, and asks the desktop to show that file.
void set_wallpaper(Context& context);
/// The menu's items for the live wallpaper and the screensaver, as far as the system has them.
void draw_live_items(Context& context);

}  // namespace sky::ui
