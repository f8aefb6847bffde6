// What a moving frame costs the processor when a GPU does the drawing. The draws themselves are left out.
#include <benchmark/benchmark.h>

#include <chrono>

#include "catalogue/address.hpp"
#include "check/course.hpp"
#include "formats/scene_source.hpp"
#include "gl/intercept.hpp"
#include "platform/gl_window.hpp"
#include "render/renderer.hpp"

namespace sky {
namespace {

void move_on_a_gpu(benchmark::State& state, const Scene& start, Course::Motion motion) {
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

  Shaders shaders;
  MapStore maps;
  while (!maps.ready(start)) std::this_thread::yield();
  Renderer renderer(shaders, maps);
  renderer.set_live(true);
  gl::Target screen;
  screen.reshape({1920, 1080}, GL_RGBA8);
  const Course course(start, motion, screen.size().y);
  int frame = -Course::kLeadInFrames;
  const auto draw = [&] { renderer.draw_moving(course.frame(++frame), kUsualCoarseness, screen.canvas()); };
  while (frame < 0) draw();
  bytes = 0;
  std::chrono::duration<double, std::milli> worst{};
  while (state.KeepRunning()) {
    const auto before = std::chrono::steady_clock::now();
    draw();
    worst = std::max<decltype(worst)>(worst, std::chrono::steady_clock::now() - before);
  }
  state.counters["worst_ms"] = worst.count();
  state.counters["megabytes"] = benchmark::Counter(bytes / 1e6, benchmark::Counter::kAvgIterations);
}

void add_course(const std::string& name, int frames, Course::Motion motion, std::function<Scene()> start) {
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns it.
  benchmark::RegisterBenchmark(
      ("gpu_path/" + name).c_str(),
      [motion, start = std::move(start)](benchmark::State& state) { move_on_a_gpu(state, start(), motion); })
      ->Iterations(frames)
      ->Unit(benchmark::kMillisecond);
}

Scene at_the_core() {
  Scene scene = load_preset("cosmos");
  scene.view = sight_at(scene, "black_holes:4:-ai:-1u").view;
  scene.view.zoom -= 1;
  return scene;
}

[[maybe_unused]] const bool kGpuPathRegistered = [] {
  using enum Course::Motion;
  add_course("flight/cosmos", 2400, kFlight, [] { return load_preset("cosmos"); });
  add_course("zoom/voyage", 240, kZoom, [] { return load_preset("voyage"); });
  add_course("zoom/core", 60, kZoom, at_the_core);
  for (const std::string_view preset : preset_names())
    add_course("pan/" + std::string(preset), 120, kPan, [preset] { return load_preset(preset); });
  return true;
}();

}  // namespace
}  // namespace sky
