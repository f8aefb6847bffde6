#include "render/nest/mask_map.hpp"

namespace sky {

void MaskMap::update(const Frame& frame, const Layer& layer, double margin) {
  used_ = layer.mask.used();
  if (!used_) return;
  const LayerView layer_view = frame.layer_view(layer);
  const double step = layer.mask.shape == Mask::Shape::kImage ? 1.0 / 192 : 1.0 / 96;
  grid_ = frame.grid.resampled(std::max(step, frame.grid.step), margin);
  planes_.reshape(grid_.size, 1);
  for (int y = 0; y < grid_.size.y; ++y) {
    for (int x = 0; x < grid_.size.x; ++x)
      planes_.row(y)[0][x] = float(layer_view.unmasked(grid_.centre_of({x, y})));
  }
}

void MaskMap::send(const gl::Program& program, int unit, const Grid& target) {
  if (!used_) return;
  GLint framebuffer = 0;
  glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer);
  program.set_texture("mask", unit, texture_.texture());
  texture_.reshape(grid_.size, GL_R32F);
  glBindFramebuffer(GL_FRAMEBUFFER, GLuint(framebuffer));
  glPixelStorei(GL_UNPACK_ROW_LENGTH, GLint(planes_.row(0).stride));
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, grid_.size.x, grid_.size.y, GL_RED, GL_FLOAT, planes_.row(0).first);
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
  program.set("mask_mapping", Field{0, grid_}.mapping(target) / glm::vec4(target.size, 1, 1));
}

}  // namespace sky
