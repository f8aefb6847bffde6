#include "render/stars/dot_splatter.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace sky {
namespace {

/// Four floats in one vector register, on any processor that GCC or Clang knows.
using Four = float __attribute__((vector_size(16)));

Four at_least(Four value, float floor) { return value > floor ? value : Four{} + floor; }

void add_to(float* place, Four value) {
  Four sum;
  std::memcpy(&sum, place, sizeof sum);
  sum += value;
  std::memcpy(place, &sum, sizeof sum);
}

/// The shares of a dot that fall on four pixels in a row, when it starts `within` the first.
/// The twin of stars/dot.frag.
inline Four shares(float within, float per_pixel) {
  const Four t = -at_least(1 - (Four{1, 2, 3, 4} - within) * per_pixel, -1);
  const Four s = t * t;
  const Four below = 0.5F + t * (315 + s * (-420 + s * (378 + s * (-180 + s * 35)))) / 256;
  return at_least(below - Four{0, below[0], below[1], below[2]}, 0);
}

/// Light as a half float. The bias, which composite.frag takes off again, keeps it clear of subnormals.
constexpr auto biased_half = [](float light) {
  const float biased = light + 0x1p-14F;
  return uint16_t((std::bit_cast<int32_t>(biased < 6e4F ? biased : 6e4F) - (112 << 23) + (1 << 12)) >> 13);
};

// The scratch block has a border of four pixels, so that its strips line up with the block's own.
constexpr size_t kBorder = 4;
constexpr size_t kSide = Occupancy::kBlock + 2 * kBorder;

/// Where a pixel of the scratch block is: in plain rows, or in strips with each 4x4 square together.
template <bool InStrips>
constexpr size_t index_of(size_t column, size_t row) {
  return InStrips ? (row / 4 * kSide + column) * 4 + row % 4 : row * kSide + column;
}

template <bool InStrips>
void splat_color(const std::vector<Dot>& dots, float* pixels) {
  for (const Dot& dot : dots) {
    const glm::ivec2 corner(dot.centre);
    const Four across = shares(dot.centre.x - float(corner.x), 1 / dot.radius);
    const Four up = shares(dot.centre.y - float(corner.y), 1 / dot.radius);
    const Four light{dot.light.r, dot.light.g, dot.light.b, 0};
    for (size_t row = 0; row < 4; ++row) {
      float* first = pixels + 4 * index_of<InStrips>(size_t(corner.x), size_t(corner.y) + row);
      for (size_t column = 0; column < 4; ++column)
        add_to(first + 4 * index_of<InStrips>(column, 0), light * up[row] * across[column]);
    }
  }
}

/// One channel, in plain rows.
void splat_grey(const std::vector<Dot>& dots, float* pixels) {
  for (const Dot& dot : dots) {
    const glm::ivec2 corner(dot.centre);
    const Four across = shares(dot.centre.x - float(corner.x), 1 / dot.radius) * dot.light.g;
    const Four up = shares(dot.centre.y - float(corner.y), 1 / dot.radius);
    for (size_t row = 0; row < 4; ++row)
      add_to(pixels + index_of<false>(size_t(corner.x), size_t(corner.y) + row), across * up[row]);
  }
}

}  // namespace

void DotSplatter::start(glm::ivec2 size) {
  size_ = size;
  blocks_ = (size + kBlock - 1) / kBlock;
  limit_ = size + int(kBorder);
  bins_.resize(size_t(blocks_.x) * size_t(blocks_.y));
  for (std::vector<Dot>& bin : bins_) bin.clear();
}

void DotSplatter::finish(gl::Target& target, Sheet::Layout layout) {
  const bool grey = layout == Sheet::Layout::kGreyBlocks;
  const bool in_strips = layout == Sheet::Layout::kBlocks;
  const size_t channels = grey ? 1 : 4;
  const int count = int(bins_.size());
  const glm::ivec2 shape = in_strips ? glm::ivec2(kBlock * 4, kBlock / 4 * count)
                                     : (grey ? glm::ivec2(kBlock * kBlock, count) : size_);
  target.reshape(gl::widened(shape), grey ? GL_R16F : GL_RGBA32F, gl::Sampling::kNearest);
  gl::bind_texture(0, target.texture());
  glPixelStorei(GL_UNPACK_ROW_LENGTH, GLint(in_strips ? 4 * kSide : kSide));
  for (int block = 0; block < count; ++block) {
    pixels_.assign(kSide * kSide * channels, 0);
    (in_strips ? splat_color<true> : (grey ? splat_grey : splat_color<false>))(bins_[size_t(block)],
                                                                               pixels_.data());
    float* inside = &pixels_[channels * (in_strips ? index_of<true>(kBorder, kBorder)
                                                   : index_of<false>(kBorder, kBorder))];
    if (in_strips) {
      glTexSubImage2D(GL_TEXTURE_2D, 0, 0, block * kBlock / 4, kBlock * 4, kBlock / 4, GL_RGBA, GL_FLOAT,
                      inside);
    } else if (grey) {
      std::array<uint16_t, size_t{kBlock} * kBlock> halves;
      for (size_t row = 0; row < kBlock; ++row)
        std::transform(inside + row * kSide, inside + row * kSide + kBlock, &halves[row * kBlock],
                       biased_half);
      glTexSubImage2D(GL_TEXTURE_2D, 0, 0, block, kBlock * kBlock, 1, GL_RED, GL_HALF_FLOAT, halves.data());
    } else {
      const glm::ivec2 corner = glm::ivec2(block % blocks_.x, block / blocks_.x) * kBlock;
      const glm::ivec2 size = glm::min(size_ - corner, kBlock);
      glTexSubImage2D(GL_TEXTURE_2D, 0, corner.x, corner.y, size.x, size.y, GL_RGBA, GL_FLOAT, inside);
    }
  }
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

}  // namespace sky
