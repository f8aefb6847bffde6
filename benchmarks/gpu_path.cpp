// What a panning frame costs the processor when a GPU does the drawing. The draws themselves are left out.
#include <benchmark/benchmark.h>

#include "formats/scene_source.hpp"
#include "gl/intercept.hpp"
#include "platform/gl_window.hpp"
#include "render/renderer.hpp"

namespace sky {
namespace {

void pan_on_a_gpu(benchmark::State& state, std::string_view preset) {
  const auto context = GlWindow::headless();
  double bytes = 0;
  const Intercept<glGetString> name([](auto real, GLenum what) {
    return what == GL_RENDERER ? reinterpret_cast<const GLubyte*>("GPU") : real(what);
  });
  const Intercept<glDrawArrays> draws([](auto...) {});
  const Intercept<glDrawArraysInstanced> instanced_draws([](auto...) {});
  const Intercept<glClear> clears([](auto...) {});
  const Intercept<glClearBufferfv> piece_clears([](auto...) {});
  const Intercept<glBufferData> buffers([&](auto real, GLenum kind, GLsizeiptr size, auto... rest) {
    bytes += double(size);
    real(kind, size, rest...);
  });
  const Intercept<glTexSubImage2D> textures(
      [&](auto real, GLenum kind, int level, int x, int y, int width, int height, auto... rest) {
        bytes += double(sizeof(glm::vec4)) * width * height;
        real(kind, level, x, y, width, height, rest...);
      });

  Scene scene = load_preset(preset);
  Shaders shaders;
  MapStore maps;
  while (!maps.ready(scene)) std::this_thread::yield();
  Renderer renderer(shaders, maps);
  gl::Target screen;
  screen.reshape({1920, 1080}, GL_RGBA8);
  const auto draw = [&] {
    scene.view = scene.view.panned({8.0 / 1080, 0});
    renderer.draw_moving(scene, kUsualCoarseness, screen.canvas());
  };
  for (int frame = 0; frame < 8; ++frame) draw();
  bytes = 0;
  while (state.KeepRunning()) draw();
  state.counters["megabytes"] = benchmark::Counter(bytes / 1e6, benchmark::Counter::kAvgIterations);
}

[[maybe_unused]] const bool kGpuPathRegistered = [] {
  for (const std::string_view preset : preset_names()) {
    // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns it.
    benchmark::RegisterBenchmark(("gpu_path/" + std::string(preset)).c_str(), pan_on_a_gpu, preset)
        ->Iterations(120)
        ->Unit(benchmark::kMillisecond);
  }
  return true;
}();

}  // namespace
}  // namespace sky
