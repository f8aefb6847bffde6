#pragma once

#include "app/checkerboard.hpp"
#include "editor/dynamic_resolution.hpp"
#include "editor/notices.hpp"
#include "export/picture_job.hpp"
#include "ui/panels/readouts.hpp"

namespace sky {

/// Keeps the window's sky up to date: quick frames while anything changes, then the settled picture, which is
/// built out of sight a tile at a time. If the driver fails, it says so and stays dark until something
/// changes.
class SkyView {
 public:
  struct Options {
    Preferences::Quality quality = Preferences::Quality::kAuto;
    double budget_milliseconds = 1000.0 / 60;
    bool timed = false;
    bool tiled = false;
    std::optional<SphereCamera> sphere_camera{};
    bool transparent = false;
  };

  SkyView(Shaders& shaders, Studio& studio, Notices& notices)
      : studio_(studio), notices_(notices), moving_(shaders, studio.maps), checkerboard_(shaders) {}

  /// Draws the best picture there is on `viewport`, a part of `window`.
  void draw(const Scene& scene, const gl::Canvas& window, const gl::Canvas& viewport, const Options& options);
  bool settled() const { return failed_ || next_tile_.y >= shot_.size.y; }
  /// Starts the picture again if the computer has slept, and says whether it did.
  bool recover_from_sleep();
  /// Whether the scene has been still for long enough, and its maps are placed.
  bool can_refine();
  /// Draws one more tile of the settled picture.
  void refine();
  const ui::FrameReport& report() const { return report_; }

 private:
  void attempt(const std::function<void()>& drawing);
  void draw_best(const gl::Canvas& window, const gl::Canvas& viewport, const Options& options);
  void draw_over_checkerboard(const gl::Canvas& window, gl::Canvas viewport, const Options& options);
  void draw_moving(const gl::Canvas& viewport, const Options& options);
  void take_gpu_times(const Options& options);
  void draw_repeated(const gl::Canvas& window, const gl::Canvas& viewport);

  void draw_low_resolution(const gl::Canvas& viewport);

  Studio& studio_;
  Notices& notices_;
  Renderer moving_;
  Checkerboard checkerboard_;
  DynamicResolution resolution_;
  gl::SleepWatch sleep_;
  ui::FrameReport report_;
  Scene scene_;
  Shot shot_{{0, 0}};
  std::chrono::steady_clock::time_point changed_at_;
  gl::Target picture_;
  gl::Target low_resolution_;
  bool low_resolution_is_drawn_ = false;
  glm::ivec2 next_tile_{0};
  bool failed_ = false;
};

}  // namespace sky
