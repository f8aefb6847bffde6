#pragma once

#include "render/visiting/backdrop_painter.hpp"
#include "render/visiting/vantage.hpp"

namespace sky {

/// A system's backdrop in every direction, for moving frames. A coarse cube is painted at once, and a fine
/// one a few tiles in each frame.
class SkyCube {
 public:
  void update(BackdropPainter& painter, const VisitBudget& budget);
  bool is_complete() const { return frames_faded_ == kFadingFrames; }
  /// Draws what the texels of a projection see into a field.
  void draw(Shaders& shaders, const EyeProjection& projection, const gl::Canvas& field) const;

 private:
  static constexpr int kFadingFrames = 12;

  gl::Target coarse_, fine_;
  int tiles_done_ = 0;
  int frames_faded_ = 0;
};

}  // namespace sky
