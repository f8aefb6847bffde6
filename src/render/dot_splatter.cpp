#include "render/dot_splatter.hpp"

#include <array>
#include <cstring>

namespace sky {
namespace {

using Four = std::array<float, 4>;

/// The shares of a dot that fall on four pixels in a row, when it starts `within` the first.
/// The twin of star_dot.frag.
Four shares(float within, float per_pixel) {
  Four below{};
  for (size_t edge = 0; edge < 4; ++edge) {
    constexpr Four kEdges{1, 2, 3, 4};
    const float t = std::min((kEdges[edge] - within) * per_pixel - 1, 1.0F);
    const float s = t * t;
    below[edge] = 0.5F + t * (315 + s * (-420 + s * (378 + s * (-180 + s * 35)))) / 256;
  }
  return {below[0], below[1] - below[0], below[2] - below[1], below[3] - below[2]};
}

}  // namespace

void DotSplatter::start(glm::ivec2 size) {
  size_ = size;
  limit_ = size + kBorder;
  stride_ = 4 * size_t(size.x + 2 * kBorder);
  bands_.resize(size_t(size.y + kBorder - 1) / kBandRows + 1);
  for (std::vector<Dot>& band : bands_) band.clear();
}

void DotSplatter::splat(const Dot& dot, int first_row) {
  const glm::ivec2 corner(dot.centre);
  const Four across = shares(dot.centre.x - float(corner.x), 1 / dot.radius);
  const Four up = shares(dot.centre.y - float(corner.y), 1 / dot.radius);
  const Four light{dot.light.r, dot.light.g, dot.light.b, 0};
  std::array<float, 16> row{};
  for (size_t index = 0; index < row.size(); ++index) row[index] = across[index / 4] * light[index % 4];
  float* pixels = &pixels_[size_t(corner.y - first_row) * stride_ + 4 * size_t(corner.x)];
  for (const float share : up) {
    for (size_t index = 0; index < row.size(); ++index) pixels[index] += std::max(share * row[index], 0.0F);
    pixels += stride_;
  }
}

void DotSplatter::finish(const gl::Target& target) {
  const size_t band_floats = stride_ * kBandRows;
  const size_t spill_floats = stride_ * kBorder;
  pixels_.assign(band_floats + spill_floats, 0);
  gl::bind_texture(0, target.texture());
  glPixelStorei(GL_UNPACK_ROW_LENGTH, GLint(stride_ / 4));
  int first_row = 0;
  for (const std::vector<Dot>& band : bands_) {
    for (const Dot& dot : band) splat(dot, first_row);
    const int low = std::max(first_row, kBorder);
    const int high = std::min(first_row + kBandRows, size_.y + kBorder);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, low - kBorder, size_.x, high - low, GL_RGBA, GL_FLOAT,
                    &pixels_[size_t(low - first_row) * stride_ + size_t{4} * kBorder]);
    // What spilled past this band starts the next.
    std::memcpy(pixels_.data(), &pixels_[band_floats], spill_floats * sizeof(float));
    std::memset(&pixels_[spill_floats], 0, band_floats * sizeof(float));
    first_row += kBandRows;
  }
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

}  // namespace sky
