#pragma once

#include "app/checkerboard.hpp"
#include "app/dynamic_resolution.hpp"
#include "editor/notices.hpp"
#include "export/picture_job.hpp"
#include "ui/panels/readouts.hpp"

namespace sky {

/// Draws the sky in the window. While anything changes it draws fast moving frames. Once the scene is still,
/// it renders the settled picture off screen, a tile at a time, and shows that when it is complete. After a
/// GL error it posts a notice, and stays dark until the scene or the size changes.
///
/// While the user watches bodies move, it draws sharp frames. See Renderer::draw_sharp.
class SkyView {
 public:
  struct Options {
    Preferences::Quality quality = Preferences::Quality::kAuto;
    double budget_milliseconds = 1000.0 / 60;
    bool timed = false;
    bool tiled = false;
    std::optional<SphereCamera> sphere_camera{};
    bool transparent = false;
    bool watching = false;  ///< Only time is changing the picture, and bodies move in it.
  };

  SkyView(Shaders& shaders, OffscreenRenderer& offscreen, Notices& notices)
      : offscreen_(offscreen), notices_(notices), moving_(shaders, offscreen.maps), checkerboard_(shaders) {
    moving_.set_live(true);
  }

  /// Draws the best picture that is available now into `viewport`, which is a part of `window`.
  void draw(const Scene& scene, const gl::Canvas& window, const gl::Canvas& viewport, const Options& options);
  /// Whether the picture is as good as it will get: it is the settled one, a sharp frame while watching,
  /// or a scene that has failed to draw.
  bool finished() const {
    return failed_ || (watching_ ? has_sharp_frame_ && !moving_.is_refining() : next_tile_.y >= shot_.size.y);
  }
  /// Textures may be lost while the computer sleeps. If it has slept, this restarts the settled picture and
  /// returns true.
  bool recover_from_sleep();
  /// Whether the scene has been still for long enough, and its star maps have been generated.
  bool can_refine();
  /// Draws one more tile of the settled picture, or a sharp frame again while that makes it finer.
  void refine();
  const ui::FrameReport& report() const { return report_; }

 private:
  void attempt(const std::function<void()>& drawing);
  void draw_best(const gl::Canvas& window, const gl::Canvas& viewport, const Options& options);
  void draw_over_checkerboard(const gl::Canvas& window, gl::Canvas viewport, const Options& options);
  void draw_moving(const gl::Canvas& viewport, const Options& options);
  void draw_sharp();
  void take_gpu_times(const Options& options);
  void draw_repeated(const gl::Canvas& window, const gl::Canvas& viewport);

  void draw_low_resolution(const gl::Canvas& viewport);

  OffscreenRenderer& offscreen_;
  Notices& notices_;
  Renderer moving_;
  Checkerboard checkerboard_;
  DynamicResolution resolution_;
  gl::SleepWatch sleep_;
  ui::FrameReport report_;
  Scene scene_;
  Shot shot_{{0, 0}};
  std::chrono::steady_clock::time_point changed_at_, last_moving_frame_;
  gl::Target picture_;
  gl::Target low_resolution_;
  bool low_resolution_is_drawn_ = false;
  glm::ivec2 next_tile_{0};
  bool failed_ = false;
  bool watching_ = false;
  bool has_sharp_frame_ = false;  // `picture_` holds one of this scene, with any settled tiles on top.
};

}  // namespace sky
