#pragma once

#include "formats/files.hpp"

namespace sky {

/// Asks the desktop to show a picture, whose path must be absolute, and says whether it has. The desktop may
/// ask the user first, so run this as a task; it gives up when that is cancelled.
bool set_desktop_wallpaper(const Path& picture);

}  // namespace sky
