#include "render/renderer.hpp"

#include "render/cache_budget.hpp"

namespace sky {

BackEnd& Renderer::fastest() {
  if (gl::capabilities().software) return software_;
  return gpu_;
}

BackEnd& Renderer::back_end_for(const Frame& frame, SheetPlan plan, const gl::Canvas& canvas) {
  return back_end_choice_ == BackEndChoice::kFastest && fastest().can_draw(frame, plan, canvas) ? fastest()
                                                                                                : gpu_;
}

void Renderer::draw_settled(const Scene& scene, const Shot& shot, glm::ivec2 corner,
                            const gl::Canvas& canvas) {
  // Some drivers lose the contents of textures while the computer sleeps.
  if (sleep_.slept()) drop_caches();
  gl::draw_plainly();
  if (!scene.image.is_pixel_art())
    return draw_settled_frame({scene, shot, shot.tile(corner, canvas.size)}, canvas);
  draw_pixel_art(scene, shot, corner, canvas,
                 [&](const Frame& frame, const gl::Canvas& small) { draw_settled_frame(frame, small); });
}

void Renderer::draw_pixel_art(const Scene& scene, const Shot& shot, glm::ivec2 corner,
                              const gl::Canvas& canvas,
                              const std::function<void(const Frame&, const gl::Canvas&)>& draw_small) {
  const LargePixels pixels(scene, shot, corner, canvas.size);
  Scene snapped = scene;
  glm::ivec2 dither_shift(0);
  // In a plain pan, the view is moved in steps of whole large pixels, and the dither pattern moves with it.
  // Otherwise the gas would slide under the pattern, and its pixels would crawl.
  if (!shot.zooming && !shot.sphere_camera && !scene.loop) {
    const SnappedView whole(scene, pixels.grid.step);
    snapped.view = whole.view;
    dither_shift = whole.pixels_come;
  }
  const Shot small = Pixelator::small_shot(scene, shot);
  draw_small({snapped, small, pixels.grid}, pixelator_.small_canvas(small, pixels));
  pixelator_.finish(shaders_, scene.image, shot, pixels, dither_shift, canvas);
  timer_.mark("pixel art");
}

void Renderer::draw_settled_frame(Frame frame, const gl::Canvas& canvas) {
  if (const std::optional<SphereCamera>& sphere_camera = frame.shot.sphere_camera) {
    // Layers measure in view heights, so the grid is scaled to the view heights that this camera's picture
    // spans on the sphere.
    const double radius = frame.scene.image.sphere_radius();
    frame.grid.step *= sphere_camera->height() * radius;
    ray_map_.aim(*sphere_camera, radius, frame.grid);
    frame.ray_map = &ray_map_;
  }
  const FrameLenses lenses(frame);
  frame.lenses = &lenses;
  const std::vector<PlannedSheet> plan = plan_sheets(frame, passes_);
  back_end_for(frame, plan, canvas).draw(frame, plan, canvas);
  timer_.mark("composite");
}

void Renderer::draw_in_tiles(const Scene& scene, const Shot& shot, const gl::Canvas& canvas) {
  for (glm::ivec2 corner(0); corner.y < shot.size.y; corner.y += kTile.y) {
    for (corner.x = 0; corner.x < shot.size.x; corner.x += kTile.x) {
      draw_settled(scene, shot, corner,
                   {canvas.framebuffer, glm::min(kTile, shot.size - corner), canvas.corner + corner});
      glFlush();
    }
  }
}

void Renderer::draw_moving_frame(Frame frame, double coarseness, const gl::Canvas& canvas) {
  const FrameLenses lenses(frame);
  frame.lenses = &lenses;
  const std::vector<PlannedSheet> plan = plan_sheets(frame, passes_);
  BackEnd& back_end = back_end_for(frame, plan, canvas);
  if (std::exchange(maker_of_caches_, &back_end) != &back_end) drop_caches();
  update_caches(frame, plan, coarseness);
  fastest().end_painting();
  back_end.draw(frame, plan, canvas);
  timer_.mark("composite");
  for (const auto& pass : passes_) pass->drop_idle_caches();
}

void Renderer::draw_moving(const Scene& scene, double coarseness, const gl::Canvas& canvas) {
  const double zoom = scene.view.zoom;
  const Shot shot{.size = canvas.size, .zooming = std::exchange(last_zoom_, zoom).value_or(zoom) != zoom};
  const auto purpose = live_ ? Frame::Purpose::kLive : Frame::Purpose::kMoving;
  run_timed([&] {
    if (scene.image.is_pixel_art()) {
      draw_pixel_art(scene, shot, {0, 0}, canvas, [&](const Frame& frame, const gl::Canvas& small) {
        // The large pixels are coarse already, so the caches need be that much less coarse than they are.
        draw_moving_frame({frame.scene, frame.shot, frame.grid, purpose},
                          std::max(coarseness / std::max(scene.image.pixel_size, 1), 1.0), small);
      });
    } else {
      draw_moving_frame({scene, shot, shot.tile({0, 0}, canvas.size), purpose}, coarseness, canvas);
    }
  });
}

void Renderer::draw_sharp(const Scene& scene, const gl::Canvas& canvas) {
  if (scene.image.is_pixel_art()) return draw_moving(scene, 1, canvas);
  const Shot shot{.size = canvas.size};
  const Frame frame{scene, shot, shot.tile({0, 0}, canvas.size), Frame::Purpose::kSharp};
  run_timed([&] { draw_moving_frame(frame, 1, canvas); });
}

void Renderer::run_timed(const std::function<void()>& drawing) {
  if (sleep_.slept()) drop_caches();
  gl::draw_plainly();
  timer_.start();
  try {
    drawing();
  } catch (...) {
    timer_.stop();
    drop_caches();  // The exception may have left a cache half filled.
    throw;
  }
  timer_.stop();
}

void Renderer::drop_caches() {
  for (const auto& pass : passes_) pass->drop_caches();
  bender_.drop_caches();
}

void Renderer::update_caches(const Frame& frame, SheetPlan plan, double coarseness) {
  is_refining_ = false;
  // A cache has a margin of several texels. In a tiny window, that margin could span dozens of views and hold
  // a great many sights, so the size of a texel is limited.
  const double coarsest = std::max(frame.grid.step, 0.25);
  const double coarsening = cache_coarsening(frame, plan, coarseness, fastest());
  for (const PlannedSheet& sheet : plan) {
    if (!sheet.traits.soft) continue;
    const Frame source = SheetBender::source_frame(frame, sheet);
    for (const Layer* layer : sheet.layers) {
      const CacheNeed need = sheet.pass->cache_need(*layer, coarseness, fastest());
      const double texel = frame.sharp() && need.comes_first ? 1 : need.texel * coarsening;
      sheet.pass->update_cache(source, *layer,
                               {*maker_of_caches_, std::min(frame.grid.step * texel, coarsest)});
      is_refining_ |= sheet.pass->is_refining(source, *layer);
      timer_.mark(layer->name, true);
    }
  }
}

}  // namespace sky
