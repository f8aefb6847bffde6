// The files through which a desktop starts the live wallpaper and the screensaver. Writing them throws
// InputError or Failure.
#pragma once

#include "formats/files.hpp"
#include "scene/scene.hpp"

namespace sky {

/// Keeps a copy of the scene, and has `starfield desktop` start with it and these flags at each login.
void start_at_login(const Scene& scene, const std::vector<std::string>& flags);
/// Says whether it did start at login.
bool stop_starting_at_login();

/// Keeps a copy of a scene for the live wallpaper, and returns its path.
Path keep_wallpaper_scene(const Scene& scene);
/// The scene that the screensaver shows if it is given none. The file need not exist.
Path screensaver_scene_file();
void keep_screensaver_scene(const Scene& scene);

/// Adds the screensaver to the list in ~/.xscreensaver, unless it is there.
void register_with_xscreensaver();

}  // namespace sky
