#include "gl/state_guard.hpp"

namespace sky::gl {
namespace {

GLint integer(GLenum name) {
  GLint value = 0;
  glGetIntegerv(name, &value);
  return value;
}

}  // namespace

StateGuard::StateGuard()
    : program_(integer(GL_CURRENT_PROGRAM)),
      vertex_array_(integer(GL_VERTEX_ARRAY_BINDING)),
      array_buffer_(integer(GL_ARRAY_BUFFER_BINDING)),
      unpack_buffer_(integer(GL_PIXEL_UNPACK_BUFFER_BINDING)),
      draw_framebuffer_(integer(GL_DRAW_FRAMEBUFFER_BINDING)),
      read_framebuffer_(integer(GL_READ_FRAMEBUFFER_BINDING)),
      active_texture_(integer(GL_ACTIVE_TEXTURE)),
      blend_{integer(GL_BLEND_SRC_RGB),   integer(GL_BLEND_DST_RGB),      integer(GL_BLEND_SRC_ALPHA),
             integer(GL_BLEND_DST_ALPHA), integer(GL_BLEND_EQUATION_RGB), integer(GL_BLEND_EQUATION_ALPHA)} {
  glGetIntegerv(GL_VIEWPORT, viewport_.data());
  glGetIntegerv(GL_SCISSOR_BOX, scissor_.data());
  glGetIntegerv(GL_POLYGON_MODE, polygon_mode_.data());
  glGetFloatv(GL_COLOR_CLEAR_VALUE, clear_color_.data());
  glGetBooleani_v(GL_COLOR_WRITEMASK, 0, color_mask_.data());
  for (size_t index = 0; index < kSwitches.size(); ++index) {
    switches_[index] = glIsEnabled(kSwitches[index]);
    glDisable(kSwitches[index]);
  }
  for (size_t index = 0; index < kUnpacking.size(); ++index) {
    unpacking_[index] = integer(kUnpacking[index]);
    glPixelStorei(kUnpacking[index], kUnpacking[index] == GL_UNPACK_ALIGNMENT ? 4 : 0);
  }
  for (GLuint unit = 0; unit < kTextureUnits; ++unit) {
    glActiveTexture(GL_TEXTURE0 + unit);
    textures_[unit] = integer(GL_TEXTURE_BINDING_2D);
    samplers_[unit] = integer(GL_SAMPLER_BINDING);
    glBindSampler(unit, 0);
  }
  glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
  glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
  glColorMaski(0, GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

StateGuard::~StateGuard() {
  for (GLuint unit = 0; unit < kTextureUnits; ++unit) {
    bind_texture(int(unit), GLuint(textures_[unit]));
    glBindSampler(unit, GLuint(samplers_[unit]));
  }
  for (size_t index = 0; index < kUnpacking.size(); ++index)
    glPixelStorei(kUnpacking[index], unpacking_[index]);
  for (size_t index = 0; index < kSwitches.size(); ++index)
    (switches_[index] != 0 ? glEnable : glDisable)(kSwitches[index]);
  glActiveTexture(GLenum(active_texture_));
  glUseProgram(GLuint(program_));
  glBindVertexArray(GLuint(vertex_array_));
  glBindBuffer(GL_ARRAY_BUFFER, GLuint(array_buffer_));
  glBindBuffer(GL_PIXEL_UNPACK_BUFFER, GLuint(unpack_buffer_));
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, GLuint(draw_framebuffer_));
  glBindFramebuffer(GL_READ_FRAMEBUFFER, GLuint(read_framebuffer_));
  glBlendFuncSeparate(GLenum(blend_[0]), GLenum(blend_[1]), GLenum(blend_[2]), GLenum(blend_[3]));
  glBlendEquationSeparate(GLenum(blend_[4]), GLenum(blend_[5]));
  glViewport(viewport_[0], viewport_[1], viewport_[2], viewport_[3]);
  glScissor(scissor_[0], scissor_[1], scissor_[2], scissor_[3]);
  glPolygonMode(GL_FRONT_AND_BACK, GLenum(polygon_mode_[0]));
  glClearColor(clear_color_[0], clear_color_[1], clear_color_[2], clear_color_[3]);
  glColorMaski(0, color_mask_[0], color_mask_[1], color_mask_[2], color_mask_[3]);
}

}  // namespace sky::gl
