#include "render/scrolling_texture.hpp"

namespace sky {

void ScrollingTexture::reset(glm::ivec2 capacity, GLenum format) {
  // The size is rounded up to even, so that wrapping never splits one of the 2x2 blocks of Star Nest.
  capacity += capacity & 1;
  // The slices of Star Nest, which have one channel, share a texture of blocks that must have their size.
  const glm::ivec2 size = format == GL_R32F ? capacity : gl::size_to_reserve(size_, capacity);
  if (!staging_) target_.reshape(size, format, gl::Sampling::kSmoothWrapped);
  size_ = size;
  if (readback_)
    readback_->reshape(size_,
                       format == GL_R32F ? ReadbackCache::Texels::kOneValue : ReadbackCache::Texels::kField);
  forget();
}

Field ScrollingTexture::cover(const Grid& window, glm::dvec2 anchor,
                              const std::function<gl::Canvas(const Grid&, const gl::Canvas& piece)>& draw) {
  const glm::ivec2 size = size_;
  const glm::dvec2 zero = anchor / window.step;
  // The grid on which the whole texture lies, in the repeat of it that holds `texel`.
  const auto grid_holding = [&](glm::ivec2 texel) {
    return Grid{
        zero + glm::dvec2(texel.x - wrapped_index(texel.x, size.x), texel.y - wrapped_index(texel.y, size.y)),
        window.step, size};
  };
  // Draws a rectangle of the plane, in several pieces if it crosses an edge of the texture.
  const auto fill = [&](glm::ivec2 from, glm::ivec2 to) {
    for (glm::ivec2 at = from, piece(0); at.y < to.y && from.x < to.x; at.y += piece.y) {
      for (at.x = from.x; at.x < to.x; at.x += piece.x) {
        const glm::ivec2 corner(wrapped_index(at.x, size.x), wrapped_index(at.y, size.y));
        piece = glm::min(to - at, size - corner);
        const gl::Canvas canvas{
            staging_ ? staging_->framebuffer_for(readback_, size) : target_.canvas().framebuffer, piece,
            corner};
        const gl::Canvas drawn = draw(grid_holding(at), canvas);
        if (readback_) readback_->mark_dirty(canvas, drawn);
      }
    }
  };

  const glm::ivec2 low(glm::round(window.first - zero));
  const glm::ivec2 high = low + window.size;
  // What the last window and this one share is kept. The four strips around that are drawn.
  const glm::ivec2 kept_low = glm::clamp(low_, low, high);
  const glm::ivec2 kept_high = glm::clamp(high_, low, high);
  fill(low, {high.x, kept_low.y});
  fill({low.x, kept_high.y}, high);
  fill({low.x, kept_low.y}, {kept_low.x, kept_high.y});
  fill({kept_high.x, kept_low.y}, {high.x, kept_high.y});
  low_ = low;
  high_ = high;
  return {staging_ ? 0 : target_.texture(), grid_holding(low)};
}

}  // namespace sky
