#pragma once

#include "render/visiting/backdrop_painter.hpp"
#include "render/visiting/vantage.hpp"

namespace sky {

/// A part of a system's backdrop, as one eye sees it.
struct SkyPicture {
  gl::Target texture;
  std::optional<Eye> eye;  ///< It is empty while there is no picture.
  int rows_done = 0;

  glm::dmat3 projection() const { return eye ? picture_projection(*eye, texture.size()) : glm::dmat3(0); }
};

/// A system's backdrop in every direction, for moving frames. A coarse cube is painted at once, and a fine
/// one a few tiles in each frame.
class SkyCube {
 public:
  void update(BackdropPainter& painter, const VisitBudget& budget);
  bool is_complete() const { return frames_faded_ == kFadingFrames; }
  /// Draws what the texels of a projection see into a field, from `sharp` where that has it.
  void draw(Shaders& shaders, const EyeProjection& projection, const SkyPicture& sharp,
            const gl::Canvas& field) const;

 private:
  static constexpr int kFadingFrames = 12;

  gl::Target coarse_, fine_;
  int tiles_done_ = 0;
  int frames_faded_ = 0;
};

}  // namespace sky
