#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "world/color.hpp"

namespace sky {

/// Six hex digits, perhaps after "#" or "0x".
std::optional<Color> hex_color(std::string_view word);

/// Hex colours with spaces, commas or semicolons between them. Throws InputError.
std::vector<Color> hex_colors(std::string_view list);

/// Reads a GIMP, JASC or Paint.NET palette, Lospec's JSON or CSV, or lines of hex colours. `text` is UTF-8,
/// and `extension` is in lower case. Throws LineError, or InputError if no one line is at fault.
std::vector<Color> read_text_palette(std::string_view text, std::string_view extension);

}  // namespace sky
