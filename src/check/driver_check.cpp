#include "check/driver_check.hpp"

#include <fmt/format.h>

#include "formats/scene_source.hpp"
#include "scene/names.hpp"
#include "sights/resolved_scene.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// How far a settled picture may be from its reference.
constexpr double kSettledLimit = 0.05;

constexpr int kFlightFrames = 600;
constexpr int kFramesAStep = 10;
/// A slow driver's flight is cut short after this long, but its first frame is always timed.
constexpr double kLongestFlightMilliseconds = 8000;

std::vector<Sample> samples_named(const std::vector<std::string>& wanted) {
  std::vector<Sample> all = all_samples();
  if (wanted.empty()) return all;
  std::vector<std::string_view> names;
  names.reserve(all.size());
  for (const Sample& sample : all) names.emplace_back(sample.name);
  std::vector<Sample> chosen;
  chosen.reserve(wanted.size());
  for (const std::string& name : wanted) chosen.push_back(all[match_name(name, names, "picture")]);
  return chosen;
}

}  // namespace

DriverCheck::DriverCheck(Options options) : options_(std::move(options)), report_{options_.system} {
  describe_driver();
  for (const Sample& sample : samples_named(options_.only)) plan_sample(sample);
  if (options_.only.empty()) plan_the_rest();
  step_count_ = steps_.size();
}

// Dear ImGui puts back whatever program was current when it began to draw, so that must not be a deleted one.
DriverCheck::~DriverCheck() { glUseProgram(0); }

void DriverCheck::describe_driver() {
  const gl::Capabilities& can = gl::capabilities();
  report_.renderer = can.renderer;
  report_.gl_version = can.version;
  for (const auto& [has, name] : {std::pair(can.draws_floats, "drawing in full floats"),
                                  std::pair(can.filters_floats, "filtering full floats"),
                                  std::pair(can.blends_floats, "blending full floats"),
                                  std::pair(can.timer_queries || can.software, "timer queries"),
                                  std::pair(can.parallel_compile || can.software, "parallel compiling")}) {
    if (!has) report_.lacks.emplace_back(name);
  }
}

void DriverCheck::plan_sample(const Sample& sample) {
  for (const bool moving : {false, true}) {
    if (moving && !sample.can_move()) continue;
    steps_.emplace_back([this, sample, moving] { compare(sample, painter_, moving); });
    // The CPU path stands in for the shaders of stars and of the compositor, which exports still use.
    if (gl::capabilities().software && sample.can_move() && sample.subject == Sample::Subject::kSky)
      steps_.emplace_back([this, sample, moving] { compare(sample, gl_painter_, moving); });
  }
}

void DriverCheck::plan_the_rest() {
  steps_.emplace_back([this] {
    for (const std::string& shader : compile_timer_.shaders(false)) {
      const bool is_for_cpu_path = shader == "sights/impostor.frag" ||
                                   shader.starts_with("visiting/mapped_") ||
                                   shader == "landing/profile.frag" || shader == "landing/turned.frag";
      if (gl::capabilities().software || !is_for_cpu_path)
        report_.faults.push_back({"shaders/" + shader, "no picture got as far as to use it"});
    }
    course_.emplace(load_preset("cosmos"), Course::Motion::kFlight, CheckReport::kFlightSize.y);
    flight_renderer_.set_live(true);
    fly(1 - Course::kLeadInFrames, Course::kLeadInFrames);
  });
  for (int frame = 1; frame <= kFlightFrames; frame += kFramesAStep)
    steps_.emplace_back([this, frame] { fly(frame, kFramesAStep); });
}

bool DriverCheck::attempt(const std::string& what, const std::function<void()>& work) {
  bool worked = true;
  try {
    work();
    gl::check_errors();
  } catch (const Failure& failure) {
    report_.faults.push_back({what, failure.what()});
    worked = false;
  }
  compile_timer_.stop();
  return worked;
}

void DriverCheck::compare(const Sample& sample, SamplePainter& painter, bool moving) {
  const std::string name = sample.name + (moving ? "-moving" : "") + (&painter == &gl_painter_ ? "-gl" : "");
  ++report_.pictures;
  for (const Layer& layer : sample.scene.layers) {
    if (const auto* map = layer.as<StarMap>()) maps_.wait_for(map->recipe, view_of(sample.scene, layer).salt);
  }
  std::optional<Miniature> drawn;
  attempt(name, [&] {
    drawn = moving ? painter.moving(sample) : painter.settled(sample);
    const std::optional<Miniature> reference = Miniature::reference(sample.name);
    if (!reference) throw Failure("this build has no reference for it");
    const double distance = drawn->distance_from(*reference);
    const double limit = moving ? sample.moving_limit : kSettledLimit;
    if (distance > limit)
      throw Failure(
          fmt::format("it is {:.0f}% off its reference; the limit is {:.0f}%", 100 * distance, 100 * limit));
    CheckReport::Match& worst = moving ? report_.worst_moving : report_.worst_settled;
    if (distance >= worst.distance) worst = {name, distance};
  });
  if (drawn && options_.keep_picture) options_.keep_picture(name + ".png", drawn->png());
}

void DriverCheck::fly(int first_frame, int frames) {
  if (!course_) return;
  const bool flew = attempt("the flight", [&] {
    screen_.reshape(CheckReport::kFlightSize, GL_RGBA8);
    gl::wait_for_draws(screen_.canvas());  // The viewer may have drawn since the last step.
    for (int frame = first_frame; frame < first_frame + frames; ++frame) {
      if (flight_milliseconds_ > kLongestFlightMilliseconds && frame != 1) continue;
      const auto before = std::chrono::steady_clock::now();
      flight_renderer_.draw_moving(course_->frame(frame), kUsualCoarseness, screen_.canvas());
      gl::wait_for_draws(screen_.canvas());
      const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - before;
      if (frame > 0) frame_times_.push_back(taken.count());
      flight_milliseconds_ += taken.count();
    }
  });
  if (!flew) course_.reset();
}

bool DriverCheck::step() {
  steps_.front()();
  steps_.pop_front();
  if (!steps_.empty()) return false;
  report_.shaders = compile_timer_.shaders(true).size();
  report_.slowest_compile = compile_timer_.slowest();
  if (!frame_times_.empty()) report_.flight = FrameTimes::of(frame_times_);
  report_.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  return true;
}

}  // namespace sky
