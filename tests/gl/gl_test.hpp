#pragma once

#include <glm/geometric.hpp>

#include "intercept.hpp"
#include "platform/gl_window.hpp"
#include "render/renderer.hpp"
#include "support.hpp"

namespace sky {

/// Rows from the bottom up.
struct Picture {
  glm::ivec2 size;
  std::vector<glm::vec4> pixels;

  /// Reads the bound framebuffer.
  explicit Picture(glm::ivec2 wanted) : size(wanted), pixels(size_t(wanted.x * wanted.y)) {
    glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_FLOAT, pixels.data());
    gl::check_errors();
  }

  glm::dvec3 at(int x, int y) const { return pixels[size_t(y * size.x + x)]; }
  /// The centre of a pixel, in view heights.
  glm::dvec2 point(int x, int y) const {
    return (glm::dvec2(x, y) + 0.5 - glm::dvec2(size) / 2.0) / double(size.y);
  }

  /// The mean of `measure(x, y)` over all pixels.
  template <class Measure>
  double mean(Measure measure) const {
    double sum = 0;
    for (int y = 0; y < size.y; ++y) {
      for (int x = 0; x < size.x; ++x) sum += measure(x, y);
    }
    return sum / double(pixels.size());
  }
  double mean() const {
    return mean([&](int x, int y) { return level(at(x, y)); });
  }
  static double level(glm::dvec3 color) {
    return (std::abs(color.r) + std::abs(color.g) + std::abs(color.b)) / 3;
  }
};

inline double mean_difference(const Picture& first, const Picture& second) {
  return first.mean([&](int x, int y) { return Picture::level(first.at(x, y) - second.at(x, y)); });
}

inline double largest_difference(const Picture& first, const Picture& second) {
  float largest = 0;
  for (size_t index = 0; index < first.pixels.size(); ++index) {
    const glm::vec4 gap = glm::abs(first.pixels[index] - second.pixels[index]);
    largest = std::max({largest, gap.r, gap.g, gap.b, gap.a});
  }
  return largest;
}

inline double psnr(const Picture& first, const Picture& second) {
  return -10 * std::log10(first.mean([&](int x, int y) {
    return std::pow(glm::distance(first.at(x, y), second.at(x, y)), 2) / 3;
  }));
}

inline constexpr double kOneLevel = 1.001 / 255;

/// Real GL, with no display. New textures hold junk, as they do on a GPU.
class GlTest : public testing::Test {
 protected:
  gl::Canvas canvas(glm::ivec2 size, GLenum format) {
    target.reshape(size, format);
    return target.canvas();
  }
  /// Only 8-bit output is rounded.
  Picture settled(const Scene& scene, const Shot& shot) {
    renderer.draw_settled(scene, shot, {0, 0},
                          canvas(shot.size, shot.output == Output::kDisplay8 ? GL_RGBA8 : GL_RGBA32F));
    return Picture(shot.size);
  }
  Picture display(const Scene& scene, glm::ivec2 size) { return settled(scene, {size, Output::kDisplay16}); }
  Picture linear(const Scene& scene, glm::ivec2 size) { return settled(scene, {size, Output::kLinear}); }
  Picture moving(const Scene& scene, glm::ivec2 size) {
    renderer.draw_moving(scene, kUsualCoarseness, canvas(size, GL_RGBA8));
    return Picture(size);
  }

  std::unique_ptr<GlWindow> context = GlWindow::headless();
  std::optional<float> junk = NAN;
  Intercept<glTexImage2D> junk_in_textures{[this](auto real, GLenum kind, GLint level, GLint format,
                                                  int width, int height, GLint border, GLenum, GLenum,
                                                  const void*) {
    if (!junk) return real(kind, level, format, width, height, border, GL_RGBA, GL_FLOAT, nullptr);
    const std::vector<float> texels(4 * size_t(width) * size_t(height), *junk);
    real(kind, level, format, width, height, border, GL_RGBA, GL_FLOAT, texels.data());
  }};
  Shaders shaders;
  MapStore maps;
  Renderer renderer{shaders, maps};
  gl::Target target;
};

/// Takes the path of a GPU, whatever the driver.
class GpuTest : public GlTest {
  Intercept<glGetString> name_{[](auto real, GLenum what) {
    return what == GL_RENDERER ? reinterpret_cast<const GLubyte*>("GPU") : real(what);
  }};
};

}  // namespace sky
