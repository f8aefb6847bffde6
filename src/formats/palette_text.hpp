#pragma once

#include <optional>
#include "formats/files.hpp"
#include "scene/pixel_palette.hpp"

namespace sky {

/// A built-in palette's name, a list of hex colours, or a palette file, which is looked for from
/// `folder` if there is one. Throws InputError, with the file and the line.
PixelPalette parse_palette(std::string_view text, const std::optional<Path>& folder);
/// Its name if it has one, and otherwise its colours.
std::string palette_text(const PixelPalette& palette);

}  // namespace sky
