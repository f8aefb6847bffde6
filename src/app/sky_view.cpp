#include "app/sky_view.hpp"

namespace sky {

using namespace std::chrono_literals;

namespace {

void darken(const gl::Canvas& window) {
  window.bind();
  glClearColor(0.035F, 0.04F, 0.055F, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

}  // namespace

void SkyView::draw_moving(const gl::Canvas& viewport, const Options& options) {
  const bool software = gl::capabilities().software;
  const auto start = std::chrono::steady_clock::now();
  report_.budget_milliseconds = options.budget_milliseconds;
  report_.coarseness = resolution_.coarseness(options.quality);
  moving_.timer().enabled = options.timed || gl::capabilities().timer_queries;
  moving_.draw_moving(scene_, report_.coarseness, viewport);
  if (software) {
    glFinish();
    report_.milliseconds =
        std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
    report_.passes = moving_.timer().take();
    resolution_.observe(report_.milliseconds, options.budget_milliseconds, viewport.size.y);
  } else if (!gl::capabilities().timer_queries) {
    constexpr auto kLongestInterval = 250ms;  // After a longer one, the view has rested in between.
    const std::chrono::duration<double, std::milli> interval =
        start - std::exchange(last_moving_frame_, start);
    report_.passes = moving_.timer().take();
    if (interval > kLongestInterval) return;
    report_.milliseconds = interval.count();
    resolution_.observe_interval(interval.count(), options.budget_milliseconds, viewport.size.y);
  }
}

void SkyView::draw_sharp() {
  const auto start = std::chrono::steady_clock::now();
  moving_.timer().enabled = false;  // Dynamic resolution must follow moving frames alone.
  moving_.draw_sharp(scene_, picture_.canvas());
  has_sharp_frame_ = true;
  next_tile_ = {0, 0};
  if (!gl::capabilities().software) return;
  gl::wait_for_draws(picture_.canvas());
  report_.milliseconds =
      std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

/// On a GPU, dynamic resolution follows the timer queries of the soft passes alone. Those draw off screen, so
/// their times include neither a wait for vsync nor work on the CPU.
void SkyView::take_gpu_times(const Options& options) {
  constexpr double kSoftShare = 0.7;  // The rest of a frame is left to stars, the compositor and the panels.
  for (auto passes = moving_.timer().take(); !passes.empty(); passes = moving_.timer().take()) {
    double soft = 0;
    report_.milliseconds = 0;
    for (const PassTimer::Timing& pass : passes) {
      soft += pass.soft ? pass.milliseconds : 0;
      report_.milliseconds += pass.milliseconds;
    }
    report_.passes = std::move(passes);
    resolution_.observe(soft, kSoftShare * options.budget_milliseconds, shot_.size.y);
  }
}

/// A tileable picture cannot be drawn as a moving frame. It is small, so it is rendered in full at once, and
/// then repeated across the window.
void SkyView::draw_repeated(const gl::Canvas& window, const gl::Canvas& viewport) {
  if (!finished() && !report_.placing_stars) {
    offscreen_.renderer.draw_in_tiles(scene_, shot_, picture_.canvas());
    next_tile_ = shot_.size;
  }
  const glm::ivec2 first = viewport.corner % viewport.size - viewport.size;
  for (int y = first.y; y < window.size.y && finished(); y += viewport.size.y) {
    for (int x = first.x; x < window.size.x; x += viewport.size.x)
      gl::copy_pixels(picture_.canvas(), {window.framebuffer, viewport.size, {x, y}});
  }
}

/// Moving frames can be neither spherical nor transparent, so such previews show a small settled picture,
/// stretched, until the full one is ready.
void SkyView::draw_low_resolution(const gl::Canvas& viewport) {
  const int rows = gl::capabilities().software ? 216 : 540;
  Shot small = shot_;
  // Pixel art keeps its full size. Shrinking it would enlarge its pixels, and it is cheap to draw anyway.
  if (scene_.image.pixel_size <= 1)
    small.size = glm::max(shot_.size * std::min(rows, shot_.size.y) / shot_.size.y, 1);
  low_resolution_.reshape(small.size, GL_RGBA8);
  if (!std::exchange(low_resolution_is_drawn_, true))
    offscreen_.renderer.draw_in_tiles(scene_, small, low_resolution_.canvas());
  gl::stretch_pixels(low_resolution_.canvas(), viewport, GL_LINEAR);
}

void SkyView::attempt(const std::function<void()>& drawing) {
  failed_ = !notices_.attempt(drawing, "The sky cannot be drawn, but your work is safe: ");
  gl::draw_plainly();
}

void SkyView::draw_best(const gl::Canvas& window, const gl::Canvas& viewport, const Options& options) {
  picture_.reshape(shot_.size, GL_RGBA8);
  if (watching_ && !has_sharp_frame_) draw_sharp();
  if (options.tiled) {
    draw_repeated(window, viewport);
  } else if ((options.sphere_camera || options.transparent) && !finished()) {
    draw_low_resolution(viewport);
  } else if (!options.sphere_camera && !options.transparent &&
             ((!finished() && !has_sharp_frame_) || (options.timed && report_.passes.empty()))) {
    draw_moving(viewport, options);
  } else {
    gl::copy_pixels(picture_.canvas(), viewport);
  }
}

void SkyView::draw_over_checkerboard(const gl::Canvas& window, gl::Canvas viewport, const Options& options) {
  const gl::Canvas picture = checkerboard_.picture_canvas(window.size);
  darken(picture);
  viewport.framebuffer = picture.framebuffer;
  draw_best(picture, viewport, options);
  checkerboard_.draw(window);
}

void SkyView::draw(const Scene& scene, const gl::Canvas& window, const gl::Canvas& viewport,
                   const Options& options) {
  const Shot shot{.size = viewport.size,
                  .transparent = options.transparent,
                  .tileable = options.tiled,
                  .sphere_camera = options.sphere_camera};
  const bool watching = options.watching && !options.tiled && !options.sphere_camera && !options.transparent;
  if (scene != scene_ || shot != shot_) {
    scene_ = scene;
    shot_ = shot;
    next_tile_ = {0, 0};
    changed_at_ = std::chrono::steady_clock::now();
    failed_ = low_resolution_is_drawn_ = has_sharp_frame_ = false;
  }
  watching_ = watching;
  report_.placing_stars = !offscreen_.maps.ready(scene_);
  if (gl::capabilities().timer_queries) take_gpu_times(options);
  // A browser clears its canvas before a frame's first draw or clear. Chromium does not count a blit as
  // either, so it would wipe a sky that was copied there as soon as the panels were drawn.
  if (viewport.size != window.size || gl::capabilities().es) darken(window);
  if (!failed_)
    attempt([&] {
      options.transparent ? draw_over_checkerboard(window, viewport, options)
                          : draw_best(window, viewport, options);
    });
  if (failed_) darken(window);
  window.bind();
}

bool SkyView::recover_from_sleep() {
  if (!sleep_.slept()) return false;
  low_resolution_is_drawn_ = has_sharp_frame_ = false;
  next_tile_ = {0, 0};
  return true;
}

bool SkyView::can_refine() {
  const bool is_still = std::chrono::steady_clock::now() - changed_at_ > 60ms;
  return !finished() && (is_still || watching_) && offscreen_.maps.ready(scene_);
}

void SkyView::refine() {
  if (watching_) return attempt([&] { draw_sharp(); });
  const glm::ivec2 size = glm::min(Renderer::kTile, shot_.size - next_tile_);
  attempt([&] {
    offscreen_.renderer.draw_settled(scene_, shot_, next_tile_,
                                     {picture_.canvas().framebuffer, size, next_tile_});
  });
  // Without this wait, tiles would queue up in the driver and delay the next frame.
  gl::wait_for_draws(picture_.canvas());
  next_tile_.x += size.x;
  if (next_tile_.x == shot_.size.x) next_tile_ = {0, next_tile_.y + size.y};
}

}  // namespace sky
