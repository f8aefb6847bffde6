#include "formats/pictures/png_encoder.hpp"

#include <png.h>

#include "world/error.hpp"

namespace sky {

std::string encode_png(const void* samples, size_t width, size_t height, int channels) {
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = png_uint_32(width);
  image.height = png_uint_32(height);
  image.format = channels == 2 ? PNG_FORMAT_GA : PNG_FORMAT_RGBA;
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
  std::string png(size, '\0');
  if (png_image_write_to_memory(&image, png.data(), &size, 0, samples, 0, nullptr) == 0)
    throw Failure(std::string("the picture could not be converted: ") + image.message);
  png.resize(size);
  return png;
}

}  // namespace sky
