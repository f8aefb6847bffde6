#include "formats/palettes/palette_file.hpp"

#include <fmt/format.h>

#include <set>
#include <tuple>

#include "formats/line_error.hpp"
#include "formats/palettes/binary_palettes.hpp"
#include "formats/palettes/text_palettes.hpp"
#include "formats/pictures/picture_decoder.hpp"
#include "formats/text_encoding.hpp"
#include "scene/names.hpp"
#include "scene/pixel_palette.hpp"
#include "scene/unicode.hpp"

namespace sky {
namespace {

constexpr const char* kPaletteFormats =
    "a palette may be a .hex, .gpl, .pal, Paint.NET .txt, .ase, .act or .aco file, or a PNG of its colours";

/// In reading order, so a strip of swatches gives the same palette at any scale.
std::vector<Color> colors_of_picture(const DecodedPicture& picture) {
  std::set<unsigned> seen;
  std::vector<Color> colors;
  for (const Rgba& pixel : picture.pixels) {
    const unsigned hex = unsigned{pixel.red} << 16 | unsigned{pixel.green} << 8 | pixel.blue;
    if (pixel.alpha == 0 || !seen.insert(hex).second) continue;
    if (colors.size() == PixelPalette::kMostColors) {
      throw InputError(fmt::format("the picture has more than {} colours, which is the most for a palette",
                                   PixelPalette::kMostColors));
    }
    colors.push_back(from_hex(hex));
  }
  return colors;
}

std::vector<Color> colors_of_file(std::string_view bytes, std::string_view extension) {
  constexpr size_t kLargestText = 1 << 20;
  if (std::optional<std::vector<Color>> colors = read_binary_palette(bytes, extension))
    return *std::move(colors);
  if (has_picture_signature(bytes)) return colors_of_picture(decode_picture(bytes));
  if (bytes.size() > kLargestText)
    throw InputError(
        fmt::format("it is larger than the limit of 1 MB for a palette in text; {}", kPaletteFormats));
  std::string text;
  try {
    text = decode_text(bytes).utf8;
  } catch (const InputError&) {
    throw InputError(fmt::format("its format is unknown; {}", kPaletteFormats));
  }
  return read_text_palette(text, extension);
}

}  // namespace

std::vector<Color> without_repeats(const std::vector<Color>& colors) {
  std::set<std::tuple<double, double, double>> seen;
  std::vector<Color> distinct;
  for (const Color& color : colors) {
    if (seen.emplace(color.r, color.g, color.b).second) distinct.push_back(color);
  }
  return distinct;
}

std::vector<Color> read_palette_file(const Path& path) {
  std::error_code ignored;
  // A scene from elsewhere must not be able to make us wait on a pipe or a device.
  if (!std::filesystem::is_regular_file(path, ignored))
    throw InputError(fmt::format("there is no palette file at {}", quote(to_text(path))));
  const std::string bytes = read_file(path, kPictureFileBytes);
  try {
    return without_repeats(colors_of_file(bytes, fold_case(to_text(path.extension()))));
  } catch (const LineError& error) {
    // A file that fails at its first line is probably in another format altogether.
    throw InputError(fmt::format("{}, line {}: {}{}", to_text(path), error.line(), error.what(),
                                 error.line() == 1 ? fmt::format("; {}", kPaletteFormats) : ""));
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", to_text(path), error.what()));
  }
}

}  // namespace sky
