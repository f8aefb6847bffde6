#pragma once

#include "compose/palettes.hpp"
#include "formats/files.hpp"

namespace sky {

/// The main colours of what can be seen in a PNG, JPEG, WebP, BMP or GIF file. Throws InputError.
ColorScheme palette_of_file(const Path& path);

}  // namespace sky
