#pragma once

#include <functional>

#include "render/cpu/readback_cache.hpp"
#include "render/shot.hpp"

namespace sky {

/// A window onto an endless plane of texels. The texture wraps around, so a texel never moves, and when the
/// window slides only the new strip is drawn.
class ScrollingTexture {
 public:
  /// Texels are counted in an int, so the plane must start anew once its anchor is this far away.
  static constexpr double kFarthestTexel = 1e8;

  /// Forgets every texel. The window may then be up to `capacity` in size.
  /// With `has_readback`, the processor has a copy.
  void reset(glm::ivec2 capacity, GLenum format, bool has_readback);
  bool holds(glm::ivec2 size) const { return size.x <= target_.size().x && size.y <= target_.size().y; }

  /// Makes `window` ready to sample. Its texels are counted from the screen point `anchor`, which moves with
  /// the plane. `draw` must fill a piece of the texture, all of whose texels lie on the grid that it is
  /// given. It returns the part of the piece outside which all is empty.
  Field cover(const Grid& window, glm::dvec2 anchor,
              const std::function<gl::Canvas(const Grid&, const gl::Canvas& piece)>& draw);
  bool has_readback() const { return has_readback_; }
  ReadbackCache& readback() { return readback_; }

 private:
  ReadbackCache readback_;
  bool has_readback_ = false;
  gl::Target target_;
  glm::ivec2 low_{0};
  glm::ivec2 high_{0};
};

}  // namespace sky
