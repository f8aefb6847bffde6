#pragma once

#include <array>

#include "gl/program.hpp"

namespace sky {

/// The published shaders, run as their authors describe: 8-bit targets, and a full pass for everything.
class Published {
 public:
  explicit Published(glm::ivec2 size, GLenum format = GL_RGBA8);

  /// One textured full-screen pass.
  void copy();
  /// Star Nest at 1/2.5 size, blended with its last frame and scaled up.
  void star_nest(double origin_x, bool suppress_flicker, int only_slice = -1);
  /// Three nebulae, five halo stars and a sun.
  void space_scene(double offset);

 private:
  void run(const gl::Program& program, const gl::Target& source, const gl::Target& target) const;

  gl::Program copy_, nest_, nebula_, halo_;
  std::array<gl::Target, 2> full_, small_;
  gl::Target gradients_;
  gl::VertexArray vertices_;
};

}  // namespace sky
