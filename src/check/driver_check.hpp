#pragma once

#include <deque>

#include "check/check_report.hpp"
#include "check/course.hpp"
#include "check/sample_painter.hpp"
#include "export/job.hpp"

namespace sky {

/// Finds out whether the driver of the current GL context draws Starfield rightly, and how fast. It draws
/// each sample, settled and moving, compares that with its reference, and then times a flight. What goes
/// wrong is put in the report, and the check goes on.
///
/// It builds programs of its own, so that a running viewer's do not hide the time that they take.
class DriverCheck final : public Job {
 public:
  struct Options {
    std::string system;  ///< For the report.
    /// The names of the samples to draw. If there are any, nothing else is checked.
    std::vector<std::string> only{};
    /// Is given each picture that has been drawn, as a PNG, with a name for its file.
    std::function<void(const std::string& name, const std::string& png)> keep_picture{};
  };

  /// Throws InputError for an unknown sample.
  explicit DriverCheck(Options options);
  ~DriverCheck() override;

  bool step() override;
  double progress() const override { return 1 - double(steps_.size()) / double(step_count_); }
  /// It is complete once `step` has returned true.
  const CheckReport& report() const { return report_; }

 private:
  void describe_driver();
  void plan_sample(const Sample& sample);
  void plan_the_rest();
  /// Runs `work`, and reports a failure under the name `what`.
  bool attempt(const std::string& what, const std::function<void()>& work);
  void compare(const Sample& sample, SamplePainter& painter, bool moving);
  void fly(int first_frame, int frames);

  Options options_;
  CheckReport report_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Shaders shaders_;
  CompileTimer compile_timer_{shaders_};
  MapStore maps_;
  SamplePainter painter_{shaders_, maps_, Renderer::BackEndChoice::kFastest};
  SamplePainter gl_painter_{shaders_, maps_, Renderer::BackEndChoice::kAlwaysGpu};
  Renderer flight_renderer_{shaders_, maps_};
  gl::Target screen_;
  std::optional<Course> course_;  // Empty before the flight, and after it has ended early.
  std::vector<double> frame_times_;
  double flight_milliseconds_ = 0;
  std::deque<std::function<void()>> steps_;
  size_t step_count_ = 0;
};

}  // namespace sky
