// A scene holds each shape as a PNG, which `grey_from_png` reads as brightness over black. Stored scenes
// depend on that reading, so it never changes. Instead, a picture that it would read wrongly is converted on
// import.
#include "formats/pictures/shape_picture.hpp"

#include <algorithm>

#include "formats/pictures/exif.hpp"
#include "formats/pictures/grey_png.hpp"
#include "formats/pictures/picture_decoder.hpp"
#include "formats/pictures/png_encoder.hpp"
#include "scene/limits.hpp"

namespace sky {
namespace {

/// The luma of Rec. 709, which is the grey itself for a grey pixel.
unsigned luma(Rgba pixel) { return (54U * pixel.red + 183U * pixel.green + 19U * pixel.blue + 128) / 256; }

/// A few transparent pixels, such as a screenshot's rounded corners, do not make a cut-out, unless the rest
/// of the picture is one flat colour and so has no other shape to give.
bool is_cut_out(const std::vector<Rgba>& pixels) {
  constexpr double kLeastClearShare = 0.02;
  const Rgba most_opaque = *std::max_element(
      pixels.begin(), pixels.end(), [](Rgba first, Rgba second) { return first.alpha < second.alpha; });
  const auto is_clear = [&](Rgba pixel) { return 2 * pixel.alpha <= most_opaque.alpha; };
  const auto clear = std::count_if(pixels.begin(), pixels.end(), is_clear);
  if (double(clear) >= kLeastClearShare * double(pixels.size())) return true;
  const auto translucent = [](Rgba pixel) { return pixel.alpha < 255; };
  const auto same_grey = [&](Rgba pixel) { return is_clear(pixel) || luma(pixel) == luma(most_opaque); };
  return std::any_of(pixels.begin(), pixels.end(), translucent) &&
         std::all_of(pixels.begin(), pixels.end(), same_grey);
}

/// Makes every pixel white, and keeps its alpha. Says whether a visible pixel has changed.
bool whiten(std::vector<Rgba>& pixels) {
  bool changed = false;
  for (Rgba& pixel : pixels) {
    const Rgba white{255, 255, 255, pixel.alpha};
    changed = changed || (pixel.alpha > 0 && pixel != white);
    pixel = white;
  }
  return changed;
}

/// A PNG of grey and alpha, in which each pixel is the mean of a square of `factor` pixels a side.
std::string reduced_grey_png(const DecodedPicture& picture, size_t factor) {
  const size_t width = (picture.width + factor - 1) / factor;
  const size_t height = (picture.height + factor - 1) / factor;
  std::vector<uint8_t> samples;
  samples.reserve(2 * width * height);
  for (size_t top = 0; top < picture.height; top += factor) {
    for (size_t left = 0; left < picture.width; left += factor) {
      size_t grey = 0;
      size_t alpha = 0;
      size_t count = 0;
      for (size_t y = top; y < std::min(top + factor, picture.height); ++y) {
        for (size_t x = left; x < std::min(left + factor, picture.width); ++x, ++count) {
          grey += luma(picture.pixels[y * picture.width + x]);
          alpha += picture.pixels[y * picture.width + x].alpha;
        }
      }
      samples.push_back(uint8_t((grey + count / 2) / count));
      samples.push_back(uint8_t((alpha + count / 2) / count));
    }
  }
  return encode_png(samples.data(), width, height, 2);
}

}  // namespace

GreyImage shape_of_picture(std::string bytes) {
  // Every screenshot of the scene carries the PNG, so a converted one is kept well below the limit.
  constexpr size_t kConvertedSide = 2048;
  DecodedPicture picture = decode_picture(bytes);
  const bool recoloured = is_cut_out(picture.pixels) && whiten(picture.pixels);
  const size_t side = std::max(picture.width, picture.height);
  const bool fits = side <= limits::kImageSide && bytes.size() <= limits::kImageBytes;
  if (is_png(bytes) && fits && !recoloured && picture.orientation == 1)
    return grey_from_png(std::move(bytes));

  picture = upright(std::move(picture));
  for (size_t factor = (side + kConvertedSide - 1) / kConvertedSide;; ++factor) {
    std::string png = reduced_grey_png(picture, factor);
    if (png.size() <= limits::kImageBytes) return grey_from_png(std::move(png));
  }
}

}  // namespace sky
