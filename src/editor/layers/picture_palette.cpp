#include "editor/layers/picture_palette.hpp"

#include <fmt/format.h>

#include "formats/pictures/picture_decoder.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// Red, green and blue bytes. Each pixel counts as much as it is opaque: all opaque pixels are taken, every
/// second one of those that are half transparent, and none of those that cannot be seen.
std::vector<uint8_t> visible_colors(const std::vector<Rgba>& pixels) {
  constexpr int kOpaque = 255;
  std::vector<uint8_t> rgb;
  int opacity_so_far = kOpaque / 2;
  for (const Rgba& pixel : pixels) {
    opacity_so_far += pixel.alpha;
    if (opacity_so_far < kOpaque) continue;
    opacity_so_far -= kOpaque;
    for (const uint8_t channel : {pixel.red, pixel.green, pixel.blue}) rgb.push_back(channel);
  }
  return rgb;
}

}  // namespace

ColorScheme palette_of_file(const Path& path) {
  const std::string bytes = read_file(path, kPictureFileBytes);
  try {
    return palette_of_picture(visible_colors(decode_picture(bytes, SIZE_MAX, PictureColors::kSrgb).pixels));
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", to_text(path), error.what()));
  }
}

}  // namespace sky
