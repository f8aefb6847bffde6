#pragma once

#include <functional>
#include <vector>

#include "gl/objects.hpp"

namespace sky::gl {

/// For drawing inside the GL context of a host program, such as a game. It puts the context into the state
/// that the renderer assumes, and its destructor puts everything back.
class StateGuard {
 public:
  /// The renderer uses no texture unit from this one on.
  static constexpr GLuint kTextureUnits = 16;

  StateGuard();
  ~StateGuard();
  StateGuard(const StateGuard&) = delete;
  StateGuard& operator=(const StateGuard&) = delete;

  /// The host's draw framebuffer and viewport.
  const Canvas& canvas() const { return canvas_; }

 private:
  /// Queues a step for the destructor, which runs the steps in reverse order.
  void later(std::function<void()> undo) { undo_.push_back(std::move(undo)); }
  void switch_off(GLenum feature);
  void guard_program();
  void guard_bindings();
  void guard_textures();
  void guard_rasterizer();
  void guard_viewports();
  void guard_draw_buffers();

  Canvas canvas_;
  std::vector<std::function<void()>> undo_;
};

}  // namespace sky::gl
