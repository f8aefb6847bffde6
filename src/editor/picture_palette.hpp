#pragma once

#include "compose/palettes.hpp"
#include "formats/files.hpp"

namespace sky {

/// Of a PNG, JPEG, BMP or GIF file. Throws InputError.
ColorScheme palette_of_file(const Path& path);

}  // namespace sky
