// A bookmark is a view together with the seeds that made the sky there, so that it outlasts a new seed.
#pragma once

#include "catalogue/catalogue.hpp"

namespace sky {

/// Makes a bookmark of the scene's view. It is named after the sight in `focus` if that is in view, and
/// otherwise after the main sight.
Bookmark new_bookmark(const Scene& scene, const Landmark* focus);

/// The scene with the bookmark's view, seeds and settings, and with its time if bodies move.
Scene scene_at(Scene scene, const Bookmark& bookmark);

/// Call it after any edit. Bookmarks follow a layer that was renamed. If a seed has changed, those that state
/// no seeds, as in presets and older files, are given the ones from `before`. Those that keep their settings
/// note the old value of each one that has changed.
void update_bookmarks(const Scene& before, Scene& scene);

}  // namespace sky
