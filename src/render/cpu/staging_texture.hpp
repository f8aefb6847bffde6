#pragma once

#include <memory>

#include "render/cpu/readback_cache.hpp"

namespace sky {

/// The one texture in which the CPU path paints all its fields. What is painted is needed only in main
/// memory, so a texture for each field would double the memory that they take.
class StagingTexture {
 public:
  /// A framebuffer of at least `size`, on which to paint pieces for `copy`. What another user has painted
  /// there is read back first.
  GLuint framebuffer_for(const std::shared_ptr<ReadbackCache>& copy, glm::ivec2 size) {
    const bool is_too_small = size.x > target_.size().x || size.y > target_.size().y;
    if (const std::shared_ptr<ReadbackCache> last = user_.lock(); last && (last != copy || is_too_small))
      last->read_dirty();
    user_ = copy;
    if (is_too_small) target_.reshape(glm::max(size, target_.size()), GL_RGBA32F);
    return target_.canvas().framebuffer;
  }

 private:
  gl::Target target_;
  std::weak_ptr<ReadbackCache> user_;
};

}  // namespace sky
