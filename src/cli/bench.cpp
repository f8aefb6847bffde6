// `starfield bench`: the viewer's own frame path, off screen, at a fixed quality.
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "check/course.hpp"
#include "check/frame_times.hpp"
#include "cli/commands.hpp"
#include "cli/flags.hpp"
#include "cli/terminal.hpp"
#include "export/tables.hpp"
#include "formats/scene_text.hpp"
#include "platform/gl_window.hpp"
#include "scene/names.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

using Motion = Course::Motion;

void save_frame(ImageWriter& writer, glm::ivec2 size) {
  std::vector<uint8_t> pixels;
  read_pixels(size, Output::kDisplay8, pixels);
  const ptrdiff_t stride = std::ssize(pixels) / size.y;
  for (auto end = pixels.end(); end != pixels.begin(); end -= stride) writer.write({{end - stride, end}, 1});
  writer.finish();
}

}  // namespace

void run_bench(const Arguments& arguments) {
  const Scene start = scene_from(arguments).scene;
  const Shot shot{window_size_from(arguments)};
  Motion motion = Motion::kPan;
  read_flag("--motion", arguments.motion, [&](const std::string& text) {
    motion = Motion(match_name(text, {"pan", "zoom", "flight", "watch", "descent", "look"}, "motion"));
  });
  const int frames =
      film_from(arguments).frames.value_or(motion == Motion::kFlight    ? 2400
                                           : motion == Motion::kDescent ? Course::kFramesOfDescent
                                                                        : 240);
  start.check_picture(shot.size, limits::kFrameWork);
  const auto context = GlWindow::headless();
  Shaders shaders;
  GlSurveyor surveyor(shaders);
  std::unique_ptr<ImageWriter> last_frame;
  read_flag("--last-frame", arguments.last_frame, [&](const std::string& path) {
    if (extension_of(to_path(path)) != ".png") throw InputError("the name must end in .png");
    last_frame = open_png(to_path(path), shot,
                          write_scene(Course(start, motion, shot.size.y, &surveyor).frame(frames)));
  });

  std::optional<AtomicFile> trace;
  read_flag("--trace", arguments.trace, [&](const std::string& path) {
    trace.emplace(to_path(path)).write("frame,zoom,pass,soft,ms\n");
  });
  Course course(start, motion, shot.size.y, &surveyor);

  shaders.prepare_in(context->second_context());
  MapStore maps;
  while (!maps.ready(start)) std::this_thread::sleep_for(std::chrono::milliseconds(10));
  Renderer renderer(shaders, maps);
  renderer.set_live(true);
  gl::Target screen;
  screen.reshape(shot.size, GL_RGBA8);
  renderer.timer().enabled = trace.has_value();
  const auto draw = [&](int frame) {
    const auto before = std::chrono::steady_clock::now();
    const Scene scene = course.frame(frame);
    renderer.draw_moving(scene, kUsualCoarseness, screen.canvas());
    glFinish();
    const double whole =
        std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - before).count();
    if (!trace) return whole;
    std::vector<PassTimer::Timing> passes = renderer.timer().take();
    passes.push_back({"whole frame", false, whole});
    for (const PassTimer::Timing& pass : passes)
      trace->write(fmt::format("{},{:.3f},{},{:d},{:.2f}\n", frame, scene.view.zoom, csv_text(pass.name),
                               pass.soft, pass.milliseconds));
    return whole;
  };
  std::vector<double> times;
  // One looks around from a place that one has rested at.
  for (bool rests = motion == Motion::kLook; rests; rests = renderer.is_refining())
    renderer.draw_sharp(course.frame(1 - Course::kLeadInFrames), screen.canvas());
  for (int frame = 1 - Course::kLeadInFrames; frame <= 0; ++frame) draw(frame);
  for (int frame = 1; frame <= frames; ++frame) times.push_back(draw(frame));
  gl::check_errors();
  if (last_frame) save_frame(*last_frame, shot.size);

  nlohmann::ordered_json report = FrameTimes::of(times).json();
  report["renderer"] = gl::capabilities().renderer;
  if (trace) trace->commit();
  trace.reset();
  renderer.timer().enabled = true;
  draw(frames + 1);
  for (const PassTimer::Timing& pass : summed_by_name(renderer.timer().take()))
    report["passes_ms"][pass.name] = std::round(pass.milliseconds * 100) / 100;
  if (arguments.json) return print(report.dump(2) + "\n");
  for (const auto& item : report.items()) print(fmt::format("{:<10} {}\n", item.key(), item.value().dump()));
}

}  // namespace sky
