#pragma once

#include "formats/files.hpp"
#include "storage/wallpaper_answer.hpp"

namespace sky {

/// Asks the desktop to show a picture, whose path must be absolute. The desktop may
/// ask the user first, so run this as a task; it gives up when that is cancelled.
WallpaperAnswer set_desktop_wallpaper(const Path& picture);

}  // namespace sky
