#include "formats/pictures/grey_png.hpp"

#include <fmt/core.h>
#include <png.h>

#include <algorithm>
#include <boost/beast/core/detail/base64.hpp>

#include "formats/pictures/png_interlace.hpp"
#include "scene/limits.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

namespace base64 = boost::beast::detail::base64;
constexpr std::string_view kPrefix = "data:image/png;base64,";

}  // namespace

GreyImage grey_from_png(std::string bytes) {
  if (bytes.size() > limits::kImageBytes) {
    throw InputError(fmt::format("the picture is larger than the limit of {} MB", limits::kImageBytes >> 20));
  }
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  const std::unique_ptr<png_image, decltype(&png_image_free)> owner(&image, &png_image_free);
  const auto unreadable = [&] {
    return InputError(fmt::format("the picture is not a readable PNG ({})", image.message));
  };
  if (png_image_begin_read_from_memory(&image, bytes.data(), bytes.size()) == 0) throw unreadable();
  if (std::max(image.width, image.height) > limits::kImageSide) {
    throw InputError(fmt::format("the picture is {}x{}; the limit is {} pixels a side", image.width,
                                 image.height, limits::kImageSide));
  }
  // libpng's simple reader gets the rows of some interlaced kinds wrong.
  const std::optional<std::string> progressive = without_interlacing(bytes);
  if (progressive) {
    png_image_free(&image);
    if (png_image_begin_read_from_memory(&image, progressive->data(), progressive->size()) == 0)
      throw unreadable();
  }
  image.format = PNG_FORMAT_GRAY;
  image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;  // A grey means the same density at either bit depth.
  std::vector<uint8_t> pixels(size_t(image.width) * image.height);  // Black shows through transparency.
  if (png_image_finish_read(&image, nullptr, pixels.data(), 0, nullptr) == 0) throw unreadable();

  return {std::move(bytes), int(image.width), int(image.height), std::move(pixels)};
}

bool is_data_uri(std::string_view text) { return text.starts_with(kPrefix); }

size_t data_uri_bytes(std::string_view text) {
  size_t bytes = 0;
  for (size_t start = text.find(kPrefix); start != std::string_view::npos; start = text.find(kPrefix)) {
    text.remove_prefix(start + kPrefix.size());
    const auto is_digit = [](char letter) { return base64::get_inverse()[uint8_t(letter)] >= 0; };
    bytes += size_t(std::find_if_not(text.begin(), text.end(), is_digit) - text.begin());
  }
  return bytes;
}

GreyImage grey_from_data_uri(std::string_view uri) {
  uri.remove_prefix(kPrefix.size());
  std::string bytes(base64::decoded_size(uri.size()) + 3, '\0');
  bytes.resize(base64::decode(bytes.data(), uri.data(), uri.size()).first);
  return grey_from_png(std::move(bytes));
}

std::string data_uri(const GreyImage& image) {
  if (image.empty()) return {};
  std::string text(base64::encoded_size(image.png().size()), '\0');
  base64::encode(text.data(), image.png().data(), image.png().size());
  return std::string(kPrefix) + text;
}

}  // namespace sky
