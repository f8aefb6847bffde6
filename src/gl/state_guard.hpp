#pragma once

#include <array>

#include "gl/objects.hpp"

namespace sky::gl {

/// Puts a host's context into the state that the renderer assumes, and puts everything back afterwards.
class StateGuard {
 public:
  /// The renderer uses no texture unit from this one on.
  static constexpr size_t kTextureUnits = 16;

  StateGuard();
  ~StateGuard();
  StateGuard(const StateGuard&) = delete;
  StateGuard& operator=(const StateGuard&) = delete;

  /// The host's draw framebuffer and viewport.
  Canvas canvas() const {
    return {GLuint(draw_framebuffer_), {viewport_[2], viewport_[3]}, {viewport_[0], viewport_[1]}};
  }

 private:
  static constexpr std::array<GLenum, 19> kSwitches{GL_BLEND,
                                                    GL_SCISSOR_TEST,
                                                    GL_DEPTH_TEST,
                                                    GL_STENCIL_TEST,
                                                    GL_CULL_FACE,
                                                    GL_DITHER,
                                                    GL_COLOR_LOGIC_OP,
                                                    GL_POLYGON_SMOOTH,
                                                    GL_FRAMEBUFFER_SRGB,
                                                    GL_RASTERIZER_DISCARD,
                                                    GL_CLIP_DISTANCE0,
                                                    GL_CLIP_DISTANCE1,
                                                    GL_CLIP_DISTANCE2,
                                                    GL_CLIP_DISTANCE3,
                                                    GL_CLIP_DISTANCE4,
                                                    GL_CLIP_DISTANCE5,
                                                    GL_CLIP_DISTANCE6,
                                                    GL_CLIP_DISTANCE7,
                                                    GL_SAMPLE_ALPHA_TO_COVERAGE};
  static constexpr std::array<GLenum, 5> kUnpacking{GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH,
                                                    GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS,
                                                    GL_UNPACK_SWAP_BYTES};

  GLint program_, vertex_array_, array_buffer_, unpack_buffer_, draw_framebuffer_, read_framebuffer_,
      active_texture_;
  std::array<GLint, 6> blend_;
  std::array<GLint, 4> viewport_{};
  std::array<GLint, 4> scissor_{};
  std::array<GLint, 2> polygon_mode_{};
  std::array<GLfloat, 4> clear_color_{};
  std::array<GLboolean, 4> color_mask_{};
  std::array<GLboolean, kSwitches.size()> switches_{};
  std::array<GLint, kUnpacking.size()> unpacking_{};
  std::array<GLint, kTextureUnits> textures_{};
  std::array<GLint, kTextureUnits> samplers_{};
};

}  // namespace sky::gl
