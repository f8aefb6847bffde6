// Move-only owners of GL objects. All need a current context from construction to destruction.
#pragma once

#include <glad/gl.h>

#include <array>
#include <glm/vec2.hpp>
#include <utility>

#include "gl/capabilities.hpp"

namespace sky::gl {

enum class Kind {
  kTexture,
  kFramebuffer,
  kBuffer,
  kVertexArray,
  kVertexShader,
  kFragmentShader,
  kProgram,
  kQuery
};

GLuint create_object(Kind kind);
void destroy_object(Kind kind, GLuint name);

/// Owns one GL object, which is created when its name is first asked for.
template <Kind ObjectKind>
class Object {
 public:
  Object() = default;
  Object(Object&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
  Object& operator=(Object&& other) noexcept {
    std::swap(name_, other.name_);
    return *this;
  }
  ~Object() {
    if (name_ != 0) destroy_object(ObjectKind, name_);
  }

  GLuint name() const {
    if (name_ == 0) name_ = create_object(ObjectKind);
    return name_;
  }

 private:
  mutable GLuint name_ = 0;
};

using Buffer = Object<Kind::kBuffer>;
using Query = Object<Kind::kQuery>;
using VertexArray = Object<Kind::kVertexArray>;

/// Somewhere to draw: a rectangle of a framebuffer.
struct Canvas {
  GLuint framebuffer = 0;
  glm::ivec2 size{0};
  glm::ivec2 corner{0};

  void bind() const;
};

enum class Sampling { kSmooth, kSmoothWrapped, kNearest };

/// A texture that can also be drawn into.
class Target {
 public:
  /// Gives the texture this size, format and sampling. If it has them already, nothing happens. Otherwise its
  /// contents become undefined, and it is left bound to texture unit 0 and as the framebuffer. A driver that
  /// cannot do all that is needed with full floats gets half floats.
  void reshape(glm::ivec2 size, GLenum format, Sampling sampling = Sampling::kSmooth);
  glm::ivec2 size() const { return size_; }
  GLenum format() const { return format_; }
  GLuint texture() const { return texture_.name(); }
  Canvas canvas() const { return {framebuffer_.name(), size_}; }
  /// Binds the whole target for drawing, filled with zeros.
  void clear() const;

 private:
  Object<Kind::kTexture> texture_;
  Object<Kind::kFramebuffer> framebuffer_;
  glm::ivec2 size_{0};
  GLenum format_ = 0;
  Sampling sampling_ = Sampling::kSmooth;
};

/// The size for a texture that may be larger than is needed, so that it seldom has to be made anew. One that
/// has had to grow a little gets room to grow on.
glm::ivec2 size_to_reserve(glm::ivec2 present, glm::ivec2 needed);

/// Feeds a per-instance vertex attribute from the bound buffer. Each instance takes `stride` bytes and is a
/// row of vectors of `floats` floats, of which attribute n reads the nth.
void set_instanced_vector(GLuint attribute, size_t stride, int floats = 4);
void bind_texture(int unit, GLuint texture);
/// Fills a canvas with one value, and leaves the rest of its framebuffer alone.
void clear_piece(const Canvas& piece, const std::array<float, 4>& value);

/// Copies pixel for pixel, from the corner of one canvas to that of another.
void copy_pixels(const Canvas& from, const Canvas& to, bool upside_down = false);
/// Copies one canvas onto another, scaled to fill it.
void stretch_pixels(const Canvas& from, const Canvas& to, GLenum filter);
/// Turns off blending and the scissor, which a pass that failed may have left on.
void draw_plainly();
/// Blends later draws as premultiplied colour over what is there.
void blend_over();

/// Waits for the draws so far to finish. It uses a fence, because some drivers make glFinish wait for the
/// display as well. The canvas must have 8 bits a channel.
void wait_for_draws(const Canvas& last_drawn);

/// Throws Failure if GL has flagged an error since the last call.
void check_errors();

}  // namespace sky::gl
