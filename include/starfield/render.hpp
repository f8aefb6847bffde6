// starfield::render: draws a scene into the caller's OpenGL 3.3 context. See docs/embedding.md.
#pragma once

#include <starfield/core.hpp>

namespace starfield {

/// Make it, use it and destroy it on one thread, with the same context current.
///
/// Each draw fills the current viewport of the current draw framebuffer with opaque sRGB values, and leaves
/// the GL state as it was.
class STARFIELD_API Renderer {
 public:
  /// Finds a GL function by name, as SDL_GL_GetProcAddress does.
  using Loader = void* (*)(const char* name);

  explicit Renderer(Loader loader);
  ~Renderer();
  Renderer(Renderer&& other) noexcept;
  Renderer& operator=(Renderer&& other) noexcept;

  /// For every frame of a game. Stars are exact. Nebulae are cached, at `coarseness` (1 to 8) pixels a texel.
  void draw(const Scene& scene, double coarseness = 3);
  /// The slower picture that `starfield render` makes.
  void draw_settled(const Scene& scene);

  /// The scene with its camera at a scenic site of a world, as `--land` and `--site` give it. Only the
  /// shaders know the ground, so this is a renderer's work.
  Scene land(const Scene& scene, std::string_view address, int site = 1);

 private:
  struct Data;
  std::unique_ptr<Data> data_;
};

}  // namespace starfield
