#include "formats/palette_text.hpp"

#include <fmt/format.h>

#include "formats/palettes/palette_file.hpp"
#include "formats/palettes/text_palettes.hpp"
#include "formats/paths.hpp"
#include "scene/names.hpp"
#include "world/error.hpp"

namespace sky {

PixelPalette parse_palette(std::string_view text, const std::optional<Path>& folder) {
  text = trim(text);
  if (text.empty()) return {};
  PixelPalette palette{""};
  if (text.find_first_of("./\\") != kNowhere) {
    if (!folder) throw InputError(kNoFilesHere);
    palette.colors = read_palette_file(resolve_path(*folder, to_path(text)));
  } else if (text.find_first_of("#,[ ") != kNowhere || hex_color(text)) {
    palette.colors = hex_colors(text);
    // Repeats are removed only from a list that is too long, so that a stored scene's palette is read back
    // unchanged.
    if (palette.colors.size() > PixelPalette::kMostColors) palette.colors = without_repeats(palette.colors);
  } else {
    return built_in_palettes()[match_name(text, built_in_palette_names(), "palette")];
  }
  if (palette.colors.empty() || palette.colors.size() > PixelPalette::kMostColors) {
    throw InputError(fmt::format("{} has {} colours; a palette has from 1 to {}", quote(text),
                                 palette.colors.size(), PixelPalette::kMostColors));
  }
  return palette;
}

std::string palette_text(const PixelPalette& palette) {
  std::string text = palette.name;
  if (!text.empty()) return text;
  for (const Color& color : palette.colors) {
    const glm::ivec3 bytes(color * 255.0 + 0.5);
    text += fmt::format("{}#{:02x}{:02x}{:02x}", text.empty() ? "" : " ", bytes.r, bytes.g, bytes.b);
  }
  return text;
}

}  // namespace sky
