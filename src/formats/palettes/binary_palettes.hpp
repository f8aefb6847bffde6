#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "world/color.hpp"

namespace sky {

/// Reads Adobe's swatches (.ase and .aco) and colour tables (.act), Microsoft's RIFF palettes, bare tables of
/// RGB bytes (.pal), and the palette of an Aseprite file. `extension` is in lower case. Gives nothing if the
/// file is none of those, and throws InputError if it is one but is damaged.
std::optional<std::vector<Color>> read_binary_palette(std::string_view bytes, std::string_view extension);

}  // namespace sky
