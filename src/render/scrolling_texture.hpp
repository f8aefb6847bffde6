#pragma once

#include <functional>

#include "render/cpu/staging_texture.hpp"
#include "render/shot.hpp"

namespace sky {

/// Whether a texture has a copy in main memory, for the CPU path.
enum class Readback { kNone, kKept };

/// A window onto an endless plane of texels. The texture is addressed like a torus, so a texel stays where it
/// is in the texture, and when the window slides only the newly uncovered strips are drawn.
class ScrollingTexture {
 public:
  /// Texels are counted in an int, so the owner must `reset` and choose a new anchor once the anchor is this
  /// many texels away.
  static constexpr double kFarthestTexel = 1e8;

  explicit ScrollingTexture(Readback readback)
      : readback_(readback == Readback::kKept ? std::make_shared<ReadbackCache>() : nullptr) {}
  /// With `staging`, the texels are kept in main memory alone, and `cover` returns no texture.
  explicit ScrollingTexture(std::shared_ptr<StagingTexture> staging)
      : ScrollingTexture(staging ? Readback::kKept : Readback::kNone) {
    staging_ = std::move(staging);
  }

  /// Forgets every texel, and makes room for windows of up to `capacity` texels.
  void reset(glm::ivec2 capacity, GLenum format);
  void forget() { low_ = high_ = {0, 0}; }
  bool holds(glm::ivec2 size) const { return size.x <= size_.x && size.y <= size_.y; }

  /// Draws whatever the texture lacks of `window`, and returns the texture ready for sampling.
  ///
  /// `anchor` is the point on screen at which texel (0, 0) of the plane now lies. `draw` is called to fill
  /// each missing piece of the texture, and is given the grid on which the texture lies for that piece. It
  /// returns the part of the piece that is not empty, which is all that needs to be read back.
  Field cover(const Grid& window, glm::dvec2 anchor,
              const std::function<gl::Canvas(const Grid&, const gl::Canvas& piece)>& draw);
  bool has_readback() const { return readback_ != nullptr; }
  /// Brings the copy in main memory up to date, which waits for GL.
  const ReadbackCache& read_back() {
    readback_->read_dirty();
    return *readback_;
  }

 private:
  std::shared_ptr<ReadbackCache> readback_;
  std::shared_ptr<StagingTexture> staging_;
  glm::ivec2 size_{0};
  gl::Target target_;
  /// The rectangle of the plane that the texture holds now.
  glm::ivec2 low_{0};
  glm::ivec2 high_{0};
};

}  // namespace sky
