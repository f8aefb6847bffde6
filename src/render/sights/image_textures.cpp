#include "render/sights/image_textures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/gtc/color_space.hpp>

#include "scene/limits.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// Multiplies light by alpha, and encodes it as sRGB again. An opaque pixel stays exactly as it is.
std::vector<uint8_t> premultiplied(std::vector<uint8_t> pixels) {
  static const std::vector<uint8_t> products = [] {
    std::vector<uint8_t> table;
    for (int alpha = 0; alpha < 256; ++alpha) {
      for (int level = 0; level < 256; ++level) {
        const glm::dvec3 light = glm::convertSRGBToLinear(glm::dvec3(level / 255.0)) * (alpha / 255.0);
        table.push_back(uint8_t(std::lround(255 * glm::convertLinearToSRGB(light).r)));
      }
    }
    return table;
  }();
  for (size_t at = 0; at < pixels.size(); at += 4) {
    for (size_t channel = at; channel < at + 3; ++channel)
      pixels[channel] = products[size_t{256} * pixels[at + 3] + pixels[channel]];
  }
  return pixels;
}

void upload(const ColorImage::Data& image) {
  if (std::max(image.size.x, image.size.y) > gl::capabilities().largest_texture) {
    throw Failure(fmt::format("the graphics driver takes pictures of up to {} px a side, not {}x{}",
                              gl::capabilities().largest_texture, image.size.x, image.size.y));
  }
  glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8, image.size.x, image.size.y, 0, GL_RGBA, GL_UNSIGNED_BYTE,
               nullptr);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, image.size.x, image.size.y, GL_RGBA, GL_UNSIGNED_BYTE,
                  premultiplied(image.pixels).data());
  glGenerateMipmap(GL_TEXTURE_2D);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

}  // namespace

GLuint ImageTextures::of(const ColorImage& image) {
  std::erase_if(entries_, [](const Entry& entry) { return entry.image.expired(); });
  const auto found = std::find_if(entries_.begin(), entries_.end(),
                                  [&](const Entry& entry) { return entry.image.lock() == image.data(); });
  if (found != entries_.end()) {
    std::rotate(found, found + 1, entries_.end());
    return entries_.back().texture.name();
  }
  Entry entry{image.data(), {}};
  gl::bind_texture(0, entry.texture.name());
  upload(*image.data());
  entries_.push_back(std::move(entry));
  // The undo history keeps pictures alive that no longer show, so only as many stay as one scene may have.
  double pixels = 0;
  for (size_t index = entries_.size(); index-- > 0;) {
    const glm::dvec2 size = entries_[index].image.lock()->size;
    pixels += size.x * size.y;
    if (pixels > limits::kColorImagePixels) entries_.erase(entries_.begin() + ptrdiff_t(index));
  }
  return entries_.back().texture.name();
}

}  // namespace sky
