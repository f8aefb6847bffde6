#pragma once

#include <SDL.h>

#include <functional>
#include <glm/vec2.hpp>
#include <memory>
#include <optional>

namespace sky {

/// SDL, a window and a current OpenGL 3.3 context. Making one throws Failure, with a sentence that says what
/// to do.
class GlWindow {
 public:
  /// A context for drawing into framebuffer objects. It needs no display.
  static std::unique_ptr<GlWindow> headless();
  /// Without `size`, the window gets its `last` size if that fits the display, and otherwise covers most of
  /// the display.
  static std::unique_ptr<GlWindow> on_screen(std::optional<glm::ivec2> size, glm::ivec2 last = {0, 0});

  /// A small, hidden window with no frame, for a Stage. `driver` is SDL's name for one, or empty for the
  /// usual one.
  static std::unique_ptr<GlWindow> bare(const char* driver);

  ~GlWindow();
  GlWindow(const GlWindow&) = delete;
  GlWindow& operator=(const GlWindow&) = delete;

  SDL_Window* window() const { return window_; }
  SDL_GLContext context() const { return context_; }
  /// Creates a context like this one, for another thread. The result makes it current on the
  /// calling thread, or releases it, and must not outlive this window. It is empty unless the driver is a
  /// software renderer, since the others compile on threads of their own.
  std::function<bool(bool current)> second_context();
  /// Shows what has been drawn.
  void present() const;
  /// The window's size in the units of mouse positions. On a high-density display, `pixels` is larger.
  glm::ivec2 size() const;
  glm::ivec2 pixels() const;
  /// How much larger than at 96 dots an inch the panels should be, in the units of mouse positions.
  double display_scale() const;
  /// `display_scale` times `wanted`, reduced if the panels would not fit in this window.
  double panel_scale(double wanted) const;

 private:
  GlWindow() = default;
  bool open(glm::ivec2 size, Uint32 flags);

  SDL_Window* window_ = nullptr;
  SDL_GLContext context_ = nullptr;
  SDL_Window* second_window_ = nullptr;
  SDL_GLContext second_context_ = nullptr;
  std::optional<double> chosen_dpi_;  // The desktop's setting. SDL reports only the monitor's physical dpi.
};

}  // namespace sky
