// `starfield bench`: the viewer's own frame path, off screen, at a fixed quality.
#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <numeric>

#include "cli/commands.hpp"
#include "cli/flags.hpp"
#include "cli/terminal.hpp"
#include "formats/scene_text.hpp"
#include "platform/gl_window.hpp"
#include "scene/names.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

constexpr double kFramesASecond = 60;
constexpr double kPanPixels = 8;
/// These lead up to the scene's view, untimed, while shaders are compiled and caches filled.
constexpr int kLeadInFrames = 8;

Scene scene_at(Scene scene, bool zooming, int height, int frame) {
  scene.view = zooming ? scene.view.zoomed_to(scene.view.zoom + frame / kFramesASecond)
                       : scene.view.panned({frame * kPanPixels / height, 0});
  if (scene.animated()) scene.time += frame / kFramesASecond;
  return scene;
}

void save_frame(ImageWriter& writer, glm::ivec2 size) {
  std::vector<uint8_t> pixels;
  read_pixels(size, Output::kDisplay8, pixels);
  const ptrdiff_t stride = std::ssize(pixels) / size.y;
  for (auto end = pixels.end(); end != pixels.begin(); end -= stride) writer.write({{end - stride, end}, 1});
  writer.finish();
}

nlohmann::ordered_json summarise(std::vector<double> times) {
  std::sort(times.begin(), times.end());
  const auto rounded = [](double milliseconds) { return std::round(milliseconds * 1000) / 1000; };
  const auto percentile = [&](double share) {
    return rounded(times[size_t(std::ceil(share * double(times.size()))) - 1]);
  };
  return {{"median_ms", percentile(0.5)},
          {"mean_ms", rounded(std::accumulate(times.begin(), times.end(), 0.0) / double(times.size()))},
          {"p99_ms", percentile(0.99)},
          {"frames", times.size()},
          {"renderer", gl::capabilities().renderer}};
}

}  // namespace

void run_bench(const Arguments& arguments) {
  const Scene start = scene_from(arguments).scene;
  const Shot shot{window_size_from(arguments)};
  const int frames = film_from(arguments).frames.value_or(240);
  bool zooming = false;
  read_flag("--motion", arguments.motion, [&](const std::string& text) {
    zooming = match_name(text, {"pan", "zoom"}, "motion") == 1;
  });
  start.check_picture(shot.size, limits::kFrameWork);
  std::unique_ptr<ImageWriter> last_frame;
  read_flag("--last-frame", arguments.last_frame, [&](const std::string& path) {
    if (extension_of(to_path(path)) != ".png") throw InputError("the name must end in .png");
    last_frame = open_png(to_path(path), shot, write_scene(scene_at(start, zooming, shot.size.y, frames)));
  });

  const auto context = GlWindow::headless();
  Shaders shaders;
  MapStore maps;
  while (!maps.ready(start)) std::this_thread::sleep_for(std::chrono::milliseconds(10));
  Renderer renderer(shaders, maps);
  gl::Target screen;
  screen.reshape(shot.size, GL_RGBA8);
  const auto draw = [&](int frame) {
    const auto before = std::chrono::steady_clock::now();
    renderer.draw_moving(scene_at(start, zooming, shot.size.y, frame), kUsualCoarseness, screen.canvas());
    glFinish();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - before).count();
  };
  std::vector<double> times;
  for (int frame = 1 - kLeadInFrames; frame <= 0; ++frame) draw(frame);
  for (int frame = 1; frame <= frames; ++frame) times.push_back(draw(frame));
  gl::check_errors();
  if (last_frame) save_frame(*last_frame, shot.size);

  nlohmann::ordered_json report = summarise(times);
  renderer.timer().enabled = true;
  draw(frames + 1);
  for (const PassTimer::Timing& pass : renderer.timer().take())
    report["passes_ms"][pass.name] = std::round(pass.milliseconds * 100) / 100;
  if (arguments.json) return print(report.dump(2) + "\n");
  for (const auto& item : report.items()) print(fmt::format("{:<10} {}\n", item.key(), item.value().dump()));
}

}  // namespace sky
