#pragma once

#include "render/cpu/draw_list.hpp"
#include "render/frame.hpp"

namespace sky {

/// A layer's mask over the frame, sampled for nest/mask.glsl and for its twin.
class MaskMap {
 public:
  void update(const Frame& frame, const Layer& layer, double margin);
  bool used() const { return used_; }
  CpuField on_cpu() const { return {&planes_, grid_}; }
  /// Hands it to the current program, which draws on `target`.
  void send(const gl::Program& program, int unit, const Grid& target);

 private:
  bool used_ = false;
  Grid grid_;
  Planes planes_;
  gl::Target texture_;
};

}  // namespace sky
