#include "gl/objects.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>

#include <array>
#include <string_view>

#include "world/error.hpp"

namespace sky::gl {
namespace {

/// The nearest format that the driver can draw into and sample. A smooth texture may also be blended into.
GLenum supported(GLenum format, Sampling sampling) {
  const Capabilities& can = capabilities();
  // Full floats stand in for 16-bit integers, which OpenGL ES lacks.
  if (format == GL_RGBA16 && can.es) format = GL_RGBA32F;
  if (sampling == Sampling::kNearest ? can.draws_floats : can.filters_floats && can.blends_floats)
    return format;
  return format == GL_RGBA32F ? GL_RGBA16F : format == GL_R32F ? GL_R16F : format;
}

void allocate(glm::ivec2 size, GLenum format) {
  // GL has no internal format for BGRA, but Mesa stores a texture in the order of the data that first defines
  // it.
  if (format == GL_BGRA)
    return glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, size.x, size.y, 0, GL_BGRA, GL_UNSIGNED_BYTE, nullptr);
  // OpenGL ES wants the kind of data to suit the format, even though there is none.
  glTexImage2D(GL_TEXTURE_2D, 0, GLint(format), size.x, size.y, 0,
               format == GL_R32F || format == GL_R16F ? GL_RED : GL_RGBA,
               format == GL_RGBA8 ? GL_UNSIGNED_BYTE : GL_FLOAT, nullptr);
}

/// A driver that is out of memory may keep a texture's old storage. OpenGL ES cannot be asked.
bool bound_texture_has(glm::ivec2 size) {
  if (capabilities().es) return true;
  glm::ivec2 given(0);
  glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &given.x);
  glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT, &given.y);
  return given == size;
}

}  // namespace

GLuint create_object(Kind kind) {
  GLuint name = 0;
  switch (kind) {
    case Kind::kTexture: glGenTextures(1, &name); break;
    case Kind::kFramebuffer: glGenFramebuffers(1, &name); break;
    case Kind::kBuffer: glGenBuffers(1, &name); break;
    case Kind::kVertexArray: glGenVertexArrays(1, &name); break;
    case Kind::kVertexShader: name = glCreateShader(GL_VERTEX_SHADER); break;
    case Kind::kFragmentShader: name = glCreateShader(GL_FRAGMENT_SHADER); break;
    case Kind::kProgram: name = glCreateProgram(); break;
    case Kind::kQuery: glGenQueries(1, &name); break;
  }
  return name;
}

void destroy_object(Kind kind, GLuint name) {
  switch (kind) {
    case Kind::kTexture: glDeleteTextures(1, &name); break;
    case Kind::kFramebuffer: glDeleteFramebuffers(1, &name); break;
    case Kind::kBuffer: glDeleteBuffers(1, &name); break;
    case Kind::kVertexArray: glDeleteVertexArrays(1, &name); break;
    case Kind::kVertexShader:
    case Kind::kFragmentShader: glDeleteShader(name); break;
    case Kind::kProgram: glDeleteProgram(name); break;
    case Kind::kQuery: glDeleteQueries(1, &name); break;
  }
}

void Canvas::bind() const {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  glViewport(corner.x, corner.y, size.x, size.y);
}

void Target::reshape(glm::ivec2 size, GLenum format, Sampling sampling) {
  if (size == size_ && format == format_ && sampling == sampling_) return;
  if (std::max(size.x, size.y) > capabilities().largest_texture) {
    throw Failure(fmt::format(
        "the graphics driver takes pictures of up to {} px a side, not {}x{}; try a smaller window",
        capabilities().largest_texture, size.x, size.y));
  }
  format_ = 0;
  bind_texture(0, texture());
  allocate(size, supported(format, sampling));
  for (const GLenum filter : {GLenum{GL_TEXTURE_MIN_FILTER}, GLenum{GL_TEXTURE_MAG_FILTER}})
    glTexParameteri(GL_TEXTURE_2D, filter, sampling == Sampling::kNearest ? GL_NEAREST : GL_LINEAR);
  for (const GLenum axis : {GLenum{GL_TEXTURE_WRAP_S}, GLenum{GL_TEXTURE_WRAP_T}})
    glTexParameteri(GL_TEXTURE_2D, axis, sampling == Sampling::kSmoothWrapped ? GL_REPEAT : GL_CLAMP_TO_EDGE);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture(), 0);
  if (!bound_texture_has(size) || glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
    throw Failure(fmt::format("the graphics driver has no room for a {}x{} picture; try a smaller window",
                              size.x, size.y));
  }
  size_ = size;
  format_ = format;
  sampling_ = sampling;
}

glm::ivec2 size_to_reserve(glm::ivec2 present, glm::ivec2 needed) {
  const auto area = [](glm::ivec2 sides) { return double(sides.x) * sides.y; };
  if (needed.x <= present.x && needed.y <= present.y)
    return area(present) <= 2 * area(needed) ? present : needed;
  if (area(needed) > 2 * area(present)) return needed;
  return glm::max(needed,
                  glm::min(glm::max(needed + needed / 16 * 2, present), capabilities().largest_texture));
}

void clear_piece(const Canvas& piece, const std::array<float, 4>& value) {
  piece.bind();
  glEnable(GL_SCISSOR_TEST);
  glScissor(piece.corner.x, piece.corner.y, piece.size.x, piece.size.y);
  glClearBufferfv(GL_COLOR, 0, value.data());
  glDisable(GL_SCISSOR_TEST);
}

void Target::clear() const {
  canvas().bind();
  glClearColor(0, 0, 0, 0);
  glClear(GL_COLOR_BUFFER_BIT);
}

void set_instanced_vector(GLuint attribute, size_t stride, int floats) {
  glEnableVertexAttribArray(attribute);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes an offset as a pointer.
  const auto* offset = reinterpret_cast<const void*>(size_t{attribute} * size_t(floats) * sizeof(float));
  glVertexAttribPointer(attribute, floats, GL_FLOAT, GL_FALSE, GLsizei(stride), offset);
  glVertexAttribDivisor(attribute, 1);
}

void bind_texture(int unit, GLuint texture) {
  glActiveTexture(GL_TEXTURE0 + GLenum(unit));
  glBindTexture(GL_TEXTURE_2D, texture);
}

void copy_pixels(const Canvas& from, const Canvas& to, bool upside_down) {
  const glm::ivec2 from_end = from.corner + from.size;
  const glm::ivec2 to_end = to.corner + from.size;
  glBindFramebuffer(GL_READ_FRAMEBUFFER, from.framebuffer);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to.framebuffer);
  glBlitFramebuffer(from.corner.x, upside_down ? from_end.y : from.corner.y, from_end.x,
                    upside_down ? from.corner.y : from_end.y, to.corner.x, to.corner.y, to_end.x, to_end.y,
                    GL_COLOR_BUFFER_BIT, GL_NEAREST);
  to.bind();
}

void stretch_pixels(const Canvas& from, const Canvas& to, GLenum filter) {
  const glm::ivec2 from_end = from.corner + from.size;
  const glm::ivec2 to_end = to.corner + to.size;
  glBindFramebuffer(GL_READ_FRAMEBUFFER, from.framebuffer);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to.framebuffer);
  glBlitFramebuffer(from.corner.x, from.corner.y, from_end.x, from_end.y, to.corner.x, to.corner.y, to_end.x,
                    to_end.y, GL_COLOR_BUFFER_BIT, filter);
  to.bind();
}

void draw_plainly() {
  glDisable(GL_BLEND);
  glDisable(GL_SCISSOR_TEST);
}

void blend_over() {
  glEnable(GL_BLEND);
  glBlendEquation(GL_FUNC_ADD);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

void wait_for_draws(const Canvas& last_drawn) {
  if (capabilities().es) {
    // WebGL never waits for a fence, but it does wait for pixels.
    std::array<uint8_t, 4> pixel{};
    GLint bound = 0;
    glGetIntegerv(GL_READ_FRAMEBUFFER_BINDING, &bound);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, last_drawn.framebuffer);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
    return glBindFramebuffer(GL_READ_FRAMEBUFFER, GLuint(bound));
  }
  constexpr GLuint64 kLongestWait = 10'000'000'000;  // Nanoseconds.
  GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
  glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, kLongestWait);
  glDeleteSync(fence);
}

void check_errors() {
  const GLenum error = glGetError();
  if (error == GL_OUT_OF_MEMORY)
    throw Failure("the graphics driver ran out of memory; try a smaller window or fewer layers");
  if (error != GL_NO_ERROR) throw Failure(fmt::format("OpenGL reported error 0x{:x}", error));
}

}  // namespace sky::gl
