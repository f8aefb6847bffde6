#include "formats/pictures/grey_png.hpp"

#include <fmt/format.h>
#include <png.h>

#include <algorithm>

#include "formats/pictures/png_chunks.hpp"
#include "formats/pictures/png_interlace.hpp"
#include "scene/limits.hpp"
#include "world/error.hpp"

namespace sky {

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
  const std::string_view png = without_overlong_chunk(bytes);
  if (png_image_begin_read_from_memory(&image, png.data(), png.size()) == 0) throw unreadable();
  if (std::max(image.width, image.height) > limits::kImageSide) {
    throw InputError(fmt::format("the picture is {}x{}; the limit is {} pixels a side", image.width,
                                 image.height, limits::kImageSide));
  }
  // libpng's simple reader gets the rows of some interlaced kinds wrong.
  const std::optional<std::string> progressive = without_interlacing(png);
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

}  // namespace sky
