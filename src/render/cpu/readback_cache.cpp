#include "render/cpu/readback_cache.hpp"

#include <atomic>
#include <glm/common.hpp>

#include "render/cpu/rows.hpp"

namespace sky {
namespace {

uint64_t new_version() {
  static std::atomic<uint64_t> last = 0;
  return ++last;
}

}  // namespace

void ReadbackCache::reshape(glm::ivec2 size, Texels texels) {
  dirty_.clear();
  version_ = new_version();
  if (size == planes_.size() && texels == texels_) return;
  planes_.reshape(size, texels == Texels::kOneValue ? 1 : Planes::kChannels);
  planes_.clear();
  texels_ = texels;
  blocks_ = (size + kBlock - 1) / kBlock;
  used_.assign(size_t(blocks_.x) * size_t(blocks_.y), 0);
}

void ReadbackCache::read(const gl::Canvas& drawn) {
  // Texels are read in batches that are small enough to stay in the processor's cache until they are split.
  constexpr int kTexelsAtOnce = 1 << 14;
  if (drawn.size.x <= 0 || drawn.size.y <= 0) return;
  glBindFramebuffer(GL_READ_FRAMEBUFFER, drawn.framebuffer);
  if (texels_ == Texels::kOneValue) {
    const Row first = planes_.row(drawn.corner.y, drawn.corner.x);
    glPixelStorei(GL_PACK_ROW_LENGTH, GLint(first.stride));
    glReadPixels(drawn.corner.x, drawn.corner.y, drawn.size.x, drawn.size.y, GL_RED, GL_FLOAT, first.first);
    return glPixelStorei(GL_PACK_ROW_LENGTH, 0);
  }
  const int rows_at_once = std::max(kTexelsAtOnce / drawn.size.x, 1);
  thread_local std::vector<float> texels;
  texels.resize(std::max(texels.size(), 4 * size_t(rows_at_once) * size_t(drawn.size.x)));
  for (int first = 0; first < drawn.size.y; first += rows_at_once) {
    const int rows = std::min(rows_at_once, drawn.size.y - first);
    glReadPixels(drawn.corner.x, drawn.corner.y + first, drawn.size.x, rows, GL_RGBA, GL_FLOAT,
                 texels.data());
    for (int row = 0; row < rows; ++row) {
      split_channels(&texels[4 * size_t(row) * size_t(drawn.size.x)],
                     texels_ == Texels::kField ? kOpacityOfField : glm::vec2(0),
                     planes_.row(drawn.corner.y + first + row, drawn.corner.x), drawn.size.x);
    }
  }
}

void ReadbackCache::update_occupancy(const gl::Canvas& piece) {
  const glm::ivec2 last = (piece.corner + piece.size - 1) / kBlock;
  for (glm::ivec2 block = piece.corner / kBlock; block.y <= last.y; ++block.y) {
    for (block.x = piece.corner.x / kBlock; block.x <= last.x; ++block.x) {
      const glm::ivec2 size = glm::min(planes_.size() - block * kBlock, kBlock);
      bool used = false;
      for (int y = 0; y < size.y && !used; ++y)
        used = !is_empty(planes_.row(block.y * kBlock + y, block.x * kBlock), size.x);
      used_[size_t(block.y) * size_t(blocks_.x) + size_t(block.x)] = used ? 1 : 0;
    }
  }
}

void ReadbackCache::read_dirty() {
  if (!dirty_.empty()) version_ = new_version();
  for (const auto& [piece, drawn] : std::exchange(dirty_, {})) {
    // Only the part `drawn` is read, so what the rest of the piece held before must be erased here.
    const bool was_used = texels_ == Texels::kField && has_any(piece.corner, piece.corner + piece.size - 1);
    for (int y = 0; was_used && drawn.size != piece.size && y < piece.size.y; ++y) {
      for (int channel = 0; channel < Planes::kChannels; ++channel)
        std::fill_n(planes_.row(piece.corner.y + y, piece.corner.x)[channel], piece.size.x, 0.0F);
    }
    read(drawn);
    if (texels_ == Texels::kField && (was_used || drawn.size.x > 0))
      update_occupancy(was_used ? piece : drawn);
  }
}

bool ReadbackCache::has_any(glm::ivec2 low, glm::ivec2 high) const {
  if (texels_ != Texels::kField) return true;
  const glm::ivec2 size = planes_.size();
  // Each step goes to the start of the next block, or to the edge at which the texture wraps.
  const auto step = [](int at, int side) { return std::min(kBlock - at % kBlock, side - at); };
  for (int y = low.y; y <= high.y; y += step(wrapped_index(y, size.y), size.y)) {
    const uint8_t* row = &used_[size_t(wrapped_index(y, size.y) / kBlock) * size_t(blocks_.x)];
    for (int x = low.x; x <= high.x; x += step(wrapped_index(x, size.x), size.x)) {
      if (row[wrapped_index(x, size.x) / kBlock] != 0) return true;
    }
  }
  return false;
}

}  // namespace sky
