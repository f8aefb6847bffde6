#include "gl/state_guard.hpp"

#include <array>

namespace sky::gl {
namespace {

// These exist in a compatibility context alone, so the core profile's header lacks them.
constexpr GLenum kAlphaTest = 0x0BC0;
constexpr GLenum kPolygonStipple = 0x0B42;

std::array<GLint, 4> integers(GLenum name) {
  std::array<GLint, 4> values{};
  glGetIntegerv(name, values.data());
  return values;
}

GLuint integer(GLenum name) { return GLuint(integers(name)[0]); }

GLuint integer_at(GLenum name, GLuint index) {
  GLint value = 0;
  glGetIntegeri_v(name, index, &value);
  return GLuint(value);
}

bool is_compatibility_context() {
  return (integer(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_COMPATIBILITY_PROFILE_BIT) != 0;
}

}  // namespace

StateGuard::StateGuard() {
  const std::array<GLint, 4> viewport = integers(GL_VIEWPORT);
  canvas_ = {integer(GL_DRAW_FRAMEBUFFER_BINDING), {viewport[2], viewport[3]}, {viewport[0], viewport[1]}};
  guard_program();
  guard_bindings();
  guard_textures();
  guard_rasterizer();
  guard_viewports();
  guard_draw_buffers();
}

StateGuard::~StateGuard() {
  for (auto undo = undo_.rbegin(); undo != undo_.rend(); ++undo) (*undo)();
}

void StateGuard::switch_off(GLenum feature) {
  if (glIsEnabled(feature) == GL_FALSE) return;
  glDisable(feature);
  later([feature] { glEnable(feature); });
}

/// The host may have deleted the program that it is using. GL destroys such a program as soon as we use
/// another, so where the driver allows it, a pipeline object holds the program until it can be restored.
void StateGuard::guard_program() {
  const GLuint program = integer(GL_CURRENT_PROGRAM);
  GLint flagged = 0;
  if (program != 0) glGetProgramiv(program, GL_DELETE_STATUS, &flagged);
  if (flagged != 0 && capabilities().separate_shader_objects) {
    GLuint holder = 0;
    glGenProgramPipelines(1, &holder);
    glActiveShaderProgram(holder, program);
    later([holder] { glDeleteProgramPipelines(1, &holder); });
  }
  later([program] { glUseProgram(glIsProgram(program) == GL_TRUE ? program : 0); });
}

void StateGuard::guard_bindings() {
  later([vertices = integer(GL_VERTEX_ARRAY_BINDING), array = integer(GL_ARRAY_BUFFER_BINDING),
         unpack = integer(GL_PIXEL_UNPACK_BUFFER_BINDING), draw = integer(GL_DRAW_FRAMEBUFFER_BINDING),
         read = integer(GL_READ_FRAMEBUFFER_BINDING)] {
    glBindVertexArray(vertices);
    glBindBuffer(GL_ARRAY_BUFFER, array);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, unpack);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, draw);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, read);
  });
  later([pack = integer(GL_PIXEL_PACK_BUFFER_BINDING)] { glBindBuffer(GL_PIXEL_PACK_BUFFER, pack); });
  glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
  glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
}

void StateGuard::guard_textures() {
  later([active = integer(GL_ACTIVE_TEXTURE)] { glActiveTexture(active); });
  for (GLuint unit = 0; unit < kTextureUnits; ++unit) {
    glActiveTexture(GL_TEXTURE0 + unit);
    later([unit, texture = integer(GL_TEXTURE_BINDING_2D), sampler = integer(GL_SAMPLER_BINDING)] {
      bind_texture(int(unit), texture);
      glBindSampler(unit, sampler);
    });
    glBindSampler(unit, 0);
  }
  for (const GLenum name : std::to_array<GLenum>(
           {GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS,
            GL_UNPACK_SWAP_BYTES, GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS,
            GL_PACK_SKIP_PIXELS, GL_PACK_SWAP_BYTES})) {
    later([name, value = integers(name)[0]] { glPixelStorei(name, value); });
    glPixelStorei(name, name == GL_UNPACK_ALIGNMENT || name == GL_PACK_ALIGNMENT ? 4 : 0);
  }
}

void StateGuard::guard_rasterizer() {
  for (const GLenum feature :
       std::to_array<GLenum>({GL_DEPTH_TEST, GL_STENCIL_TEST, GL_CULL_FACE, GL_DITHER, GL_COLOR_LOGIC_OP,
                              GL_POLYGON_SMOOTH, GL_FRAMEBUFFER_SRGB, GL_RASTERIZER_DISCARD,
                              GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_COVERAGE, GL_SAMPLE_MASK}))
    switch_off(feature);
  for (GLuint plane = 0; plane < integer(GL_MAX_CLIP_DISTANCES); ++plane)
    switch_off(GL_CLIP_DISTANCE0 + plane);

  const std::array<GLint, 4> modes = integers(GL_POLYGON_MODE);
  if (is_compatibility_context()) {
    switch_off(kAlphaTest);
    switch_off(kPolygonStipple);
    later([modes] { glPolygonMode(GL_BACK, GLenum(modes[1])); });
  }
  later([modes] { glPolygonMode(GL_FRONT_AND_BACK, GLenum(modes[0])); });
  glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);

  if (capabilities().clip_control) {
    later([origin = integer(GL_CLIP_ORIGIN), depth = integer(GL_CLIP_DEPTH_MODE)] {
      glClipControl(origin, depth);
    });
    glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
  }
  std::array<GLfloat, 4> color{};
  glGetFloatv(GL_COLOR_CLEAR_VALUE, color.data());
  later([color] { glClearColor(color[0], color[1], color[2], color[3]); });
}

/// glViewport and glScissor set every viewport at once, and a host may use several, so each one is saved.
void StateGuard::guard_viewports() {
  if (!capabilities().viewport_array) {
    later([viewport = integers(GL_VIEWPORT), scissor = integers(GL_SCISSOR_BOX)] {
      glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
      glScissor(scissor[0], scissor[1], scissor[2], scissor[3]);
    });
    return switch_off(GL_SCISSOR_TEST);
  }
  for (GLuint index = 0; index < integer(GL_MAX_VIEWPORTS); ++index) {
    std::array<GLfloat, 4> viewport{};
    std::array<GLint, 4> scissor{};
    glGetFloati_v(GL_VIEWPORT, index, viewport.data());
    glGetIntegeri_v(GL_SCISSOR_BOX, index, scissor.data());
    later([=, scissored = glIsEnabledi(GL_SCISSOR_TEST, index)] {
      glViewportIndexedfv(index, viewport.data());
      glScissorIndexedv(index, scissor.data());
      (scissored == GL_TRUE ? glEnablei : glDisablei)(GL_SCISSOR_TEST, index);
    });
  }
  glDisable(GL_SCISSOR_TEST);
}

/// Blending and the colour mask are saved for each draw buffer, since our calls set them for all at once. The
/// renderer writes only to the first draw buffer, so the others are masked.
void StateGuard::guard_draw_buffers() {
  constexpr std::array<GLenum, 6> kBlending{GL_BLEND_SRC_RGB,      GL_BLEND_DST_RGB,
                                            GL_BLEND_SRC_ALPHA,    GL_BLEND_DST_ALPHA,
                                            GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA};
  const bool indexed = capabilities().draw_buffers_blend;
  for (GLuint index = 0; index < integer(GL_MAX_DRAW_BUFFERS); ++index) {
    std::array<GLboolean, 4> mask{};
    glGetBooleani_v(GL_COLOR_WRITEMASK, index, mask.data());
    std::array<GLenum, 6> blend{};
    for (size_t part = 0; part < blend.size(); ++part)
      blend[part] = indexed ? integer_at(kBlending[part], index) : integer(kBlending[part]);
    later([=, blending = glIsEnabledi(GL_BLEND, index)] {
      glColorMaski(index, mask[0], mask[1], mask[2], mask[3]);
      (blending == GL_TRUE ? glEnablei : glDisablei)(GL_BLEND, index);
      if (indexed) {
        glBlendFuncSeparateiARB(index, blend[0], blend[1], blend[2], blend[3]);
        glBlendEquationSeparateiARB(index, blend[4], blend[5]);
      } else {
        glBlendFuncSeparate(blend[0], blend[1], blend[2], blend[3]);
        glBlendEquationSeparate(blend[4], blend[5]);
      }
    });
  }
  glDisable(GL_BLEND);
  glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
  glColorMaski(0, GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

}  // namespace sky::gl
