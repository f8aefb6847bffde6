#pragma once

#include "render/cpu/draw_list.hpp"
#include "render/frame.hpp"

namespace sky {

/// A layer's mask, sampled over the frame into a small image. nest/mask.glsl reads it as a texture, and
/// `finish_nest_row` reads it on the CPU path.
class MaskMap {
 public:
  /// Samples the mask over the frame, and `margin` view heights around it.
  void update(const Frame& frame, const Layer& layer, double margin);
  bool used() const { return used_; }
  CpuField sampled() const { return {&planes_, grid_}; }
  /// Uploads the image to texture `unit`, for the program in use, which draws on the grid `target`.
  void send(const gl::Program& program, int unit, const Grid& target);

 private:
  bool used_ = false;
  Grid grid_;
  Planes planes_;
  gl::Target texture_;
};

}  // namespace sky
