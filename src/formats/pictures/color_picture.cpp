#include "formats/pictures/color_picture.hpp"

#include <fmt/format.h>
#include <webp/encode.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/vec4.hpp>

#include "formats/byte_reader.hpp"
#include "formats/pictures/exif.hpp"
#include "formats/pictures/png_encoder.hpp"
#include "scene/limits.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// An APP1 segment with EXIF data that holds nothing but an orientation.
std::string orientation_segment(int orientation) {
  using namespace std::string_literals;
  return "\xFF\xE1\0\x22"s + "Exif\0\0MM\0*\0\0\0\x08"s + "\0\x01\x01\x12\0\x03\0\0\0\x01\0"s +
         char(orientation) + std::string(6, '\0');
}

/// The same JPEG with only the segments that its pixels need. Empty if it is not laid out in the usual way.
std::string without_metadata(std::string_view jpeg, int orientation) {
  constexpr uint16_t kJfif = 0xFFE0, kAdobe = 0xFFEE, kStartOfScan = 0xFFDA;
  std::string plain(jpeg.substr(0, 2));
  if (orientation != 1) plain += orientation_segment(orientation);
  ByteReader file(jpeg.substr(2), std::endian::big);
  for (;;) {
    const std::string_view rest = jpeg.substr(jpeg.size() - file.remaining());
    const uint16_t marker = file.u16();
    if (marker >> 8 != 0xFF || marker == 0xFFFF) return {};
    // A phone may put a film, or more pictures, after the end of the image.
    if (marker == kStartOfScan) return plain.append(rest.substr(0, rest.find("\xFF\xD9"))).append("\xFF\xD9");
    const size_t length = std::max<size_t>(file.u16(), 2);
    file.skip(length - 2);
    if (marker <= kJfif || marker == kAdobe) plain += rest.substr(0, 2 + length);
  }
}

/// Each pixel is the mean of a square of `factor` pixels a side, weighted by their alpha.
DecodedPicture reduced(const DecodedPicture& picture, size_t factor) {
  DecodedPicture small;
  small.resize((picture.width + factor - 1) / factor, (picture.height + factor - 1) / factor);
  for (size_t index = 0; index < small.pixels.size(); ++index) {
    const size_t left = index % small.width * factor, top = index / small.width * factor;
    glm::dvec4 sum(0);
    double count = 0;
    for (size_t y = top; y < std::min(top + factor, picture.height); ++y) {
      for (size_t x = left; x < std::min(left + factor, picture.width); ++x, ++count) {
        const Rgba pixel = picture.pixels[y * picture.width + x];
        sum += glm::dvec4(pixel.red, pixel.green, pixel.blue, 1) * double(pixel.alpha);
      }
    }
    const auto mean = [&](double total) { return uint8_t(std::lround(total / std::max(sum.a, 1.0))); };
    small.pixels[index] = {mean(sum.r), mean(sum.g), mean(sum.b), uint8_t(std::lround(sum.a / count))};
  }
  return small;
}

std::string encode_lossy_webp(const DecodedPicture& picture) {
  constexpr float kQuality = 92;
  uint8_t* bytes = nullptr;
  const size_t size = WebPEncodeRGBA(&picture.pixels.front().red, int(picture.width), int(picture.height),
                                     int(picture.width * sizeof(Rgba)), kQuality, &bytes);
  const std::unique_ptr<uint8_t, decltype(&WebPFree)> owner(bytes, &WebPFree);
  if (size == 0) throw Failure("the picture could not be converted; there may be too little memory");
  return {reinterpret_cast<const char*>(bytes), size};
}

}  // namespace

ColorImage import_color_image(std::string_view bytes) {
  const auto fits = [](const std::string& file) {
    return !file.empty() && file.size() <= limits::kColorImageBytes;
  };
  DecodedPicture picture = decode_picture(bytes, SIZE_MAX, PictureColors::kSrgb);
  const size_t factor = (std::max(picture.width, picture.height) - 1) / limits::kImageSide + 1;
  if (is_jpeg_file(bytes) && factor == 1 && !picture.is_converted) {
    if (std::string jpeg = without_metadata(bytes, picture.orientation); fits(jpeg))
      return stored_color_image(std::move(jpeg));
  }
  const bool has_soft_edges = std::any_of(picture.pixels.begin(), picture.pixels.end(),
                                          [](Rgba pixel) { return pixel.alpha > 0 && pixel.alpha < 255; });
  // A large photograph would take seconds to become a PNG, and would then be too large.
  const bool is_photograph =
      is_jpeg_file(bytes) && bytes.size() >= (picture.is_converted ? 1U << 17 : 1U << 20);
  picture = upright(std::move(picture));
  if (factor > 1) picture = reduced(picture, factor);
  std::string file;
  if (!is_photograph) file = encode_png(picture.pixels.data(), picture.width, picture.height, 4);
  if (!fits(file)) file = encode_lossy_webp(picture);
  while (!fits(file)) {
    picture = reduced(picture, 2);
    file = encode_lossy_webp(picture);
  }
  return stored_color_image(std::move(file), has_soft_edges);
}

ColorImage stored_color_image(std::string file, bool blends_in_srgb) {
  if (file.size() > limits::kColorImageBytes)
    throw InputError(
        fmt::format("the picture is larger than the limit of {} MB", limits::kColorImageBytes >> 20));
  if (!is_png(file) && !is_jpeg_file(file) && !is_webp(file))
    throw InputError("the picture in the scene is not a PNG, JPEG or WebP");
  const DecodedPicture picture = upright(decode_picture(file, limits::kImageSide));
  const uint8_t* first = &picture.pixels.front().red;
  return ColorImage({std::move(file),
                     {picture.width, picture.height},
                     {first, first + picture.pixels.size() * sizeof(Rgba)},
                     blends_in_srgb});
}

}  // namespace sky
