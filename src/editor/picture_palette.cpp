#include "editor/picture_palette.hpp"

#include <fmt/core.h>
#include <stb_image.h>

#include "world/error.hpp"

namespace sky {

ColorScheme palette_of_file(const Path& path) {
  constexpr size_t kMostBytes = 128 << 20;
  constexpr double kMostPixels = 1.5e8;
  const std::string bytes = read_file(path, kMostBytes);
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  try {
    int width = 0;
    int height = 0;
    if (stbi_info_from_memory(data, int(bytes.size()), &width, &height, nullptr) != 0 &&
        double(width) * height > kMostPixels)
      throw InputError(fmt::format("the picture is {}x{}; the limit is {:.0f} million pixels", width, height,
                                   kMostPixels / 1e6));
    const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> pixels(
        stbi_load_from_memory(data, int(bytes.size()), &width, &height, nullptr, 3), &stbi_image_free);
    if (!pixels) throw InputError("it is not a PNG, JPEG, BMP or GIF that can be read");
    return palette_of_picture({pixels.get(), 3 * size_t(width) * size_t(height)});
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", to_text(path), error.what()));
  }
}

}  // namespace sky
