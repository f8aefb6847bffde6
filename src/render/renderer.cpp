#include "render/renderer.hpp"

#include "render/cache_budget.hpp"

namespace sky {

namespace {

void dissolve_onto(Shaders& shaders, const gl::Target& picture, double share, const gl::Canvas& canvas) {
  const gl::Program& program = shaders.screen("visiting/dissolve.frag");
  program.set_texture("image", 0, picture.texture());
  program.set("corner", glm::vec2(canvas.corner));
  canvas.bind();
  glEnable(GL_BLEND);
  glBlendEquation(GL_FUNC_ADD);
  glBlendColor(0, 0, 0, float(share));
  glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
  shaders.draw_screen();
  glDisable(GL_BLEND);
}

/// The sphere is rolled about the direction of the view. A camera at a body has a roll of its own.
Shot rolled_on_sphere(Shot shot, const Scene& scene) {
  if (shot.sphere_camera && !scene.camera.used())
    shot.sphere_camera =
        shot.sphere_camera->turned_to({.right = {Roll(scene.roll).to_sky(glm::dvec2(1, 0)), 0}});
  return shot;
}

/// The level grid of a rolled frame's caches. While the roll changes, it is large enough for every angle, so
/// that nothing is painted again.
Grid level_grid_around(const Grid& pixels, bool is_rolling) {
  const Rect own = pixels.own_rect();
  const Rect any_angle = Rect().grown(glm::length(glm::max(-own.low, own.high)));
  return Grid::covering(is_rolling ? any_angle : pixels.rect(), pixels.step);
}

}  // namespace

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
  if (scene.roll != 0 && (shot.tileable || shot.sphere_camera)) {
    Scene level = scene;
    level.roll = 0;
    return draw_settled(level, rolled_on_sphere(shot, scene), corner, canvas);
  }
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
  if (const Roll roll(scene.roll); !shot.zooming && !shot.sphere_camera && !scene.loop && roll.is_square()) {
    const SnappedView whole(scene, pixels.grid.step);
    snapped.view = whole.view;
    dither_shift = glm::ivec2(glm::round(roll.to_screen(whole.pixels_come))) & 255;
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
    // The horizon of a strip lies below its middle.
    if (frame.shot.strip) frame.grid.first.y += 2 * std::round(0.04 * frame.shot.size.y);
    frame.grid.step *= sphere_camera->height() * radius;
    ray_map_.aim(*sphere_camera, radius, frame.grid);
    frame.ray_map = &ray_map_;
  }
  draw_frame(frame, 1, canvas);
}

void Renderer::draw_in_tiles(const Scene& scene, const Shot& shot, glm::ivec2 first,
                             const gl::Canvas& canvas) {
  for (glm::ivec2 corner(0); corner.y < canvas.size.y; corner.y += kTile.y) {
    for (corner.x = 0; corner.x < canvas.size.x; corner.x += kTile.x) {
      draw_settled(scene, shot, first + corner,
                   {canvas.framebuffer, glm::min(kTile, canvas.size - corner), canvas.corner + corner});
      glFlush();
    }
  }
}

void Renderer::draw_view(Frame frame, double coarseness, const gl::Canvas& canvas) {
  frame.grid.roll = Roll(frame.scene.roll);
  if (frame.moving()) {
    const bool is_rolling =
        std::exchange(last_roll_, frame.scene.roll).value_or(frame.scene.roll) != frame.scene.roll;
    frames_since_rolling_ = is_rolling ? 0 : std::min(frames_since_rolling_ + 1, kFramesOfRolling);
    if (frame.scene.roll != 0)
      frame.cached_grid =
          level_grid_around(frame.grid, frames_since_rolling_ < kFramesOfRolling && !frame.sharp());
  }
  const FrameLenses lenses(frame);
  frame.lenses = &lenses;
  const std::vector<PlannedSheet> plan = plan_sheets(frame, passes_);
  BackEnd& back_end = back_end_for(frame, plan, canvas);
  if (frame.moving()) {
    if (std::exchange(maker_of_caches_, &back_end) != &back_end) drop_caches();
    update_caches(frame.for_soft_layers(), plan, coarseness);
    fastest().end_painting();
  }
  back_end.draw(frame, plan, canvas);
  timer_.mark("composite");
}

void Renderer::draw_camera(const Frame& frame, const Vantage& vantage, const gl::Canvas& canvas) {
  const std::vector<PlannedSheet> plan = visit_.paint(frame, vantage);
  if (frame.moving()) is_refining_ = visit_.is_refining();
  back_end_for(frame, plan, canvas).draw(frame, plan, canvas);
  timer_.mark("composite");
}

void Renderer::draw_backdrop(const Scene& scene, const Shot& shot, glm::ivec2 corner,
                             const gl::Canvas& canvas) {
  if (!of_backdrops_) of_backdrops_ = std::make_unique<Renderer>(shaders_, maps_, BackEndChoice::kAlwaysGpu);
  of_backdrops_->draw_settled(scene, shot, corner, canvas);
}

void Renderer::draw_frame(const Frame& frame, double coarseness, const gl::Canvas& canvas) {
  // A tile that repeats, or one layer alone, can only be of the flat sky.
  const bool is_flat = frame.shot.tileable || frame.shot.only_layer;
  std::optional<Neighbourhood> around = is_flat ? std::nullopt : Neighbourhood::around(frame.scene);
  const bool visits = around.has_value();
  const double dissolve = visits ? Handover::at(frame.scene.handover).dissolve : 0;
  if (dissolve < 1) draw_view(frame, coarseness, canvas);
  if (visits) {
    const BackEnd& painter = back_end_choice_ == BackEndChoice::kFastest ? fastest() : gpu_;
    const Vantage vantage(frame, *std::move(around), painter.visit_budget(), coarseness);
    if (dissolve == 1) {
      draw_camera(frame, vantage, canvas);
    } else {
      dissolving_.reshape(canvas.size, frame.shot.output == Output::kDisplay8 ? GL_RGBA8 : frame.format(),
                          gl::Sampling::kNearest);
      draw_camera(frame, vantage, dissolving_.canvas());
      dissolve_onto(shaders_, dissolving_, dissolve, canvas);
    }
  }
  if (!frame.moving()) return;
  if (!visits && frame.live()) prepare_for_camera(frame);
  for (const auto& pass : passes_) pass->drop_idle_caches();
  if (std::exchange(was_visiting_, visits) && !visits) visit_.leave();
  if (dissolve == 0 || dissolve == 1) dissolving_ = {};
}

void Renderer::prepare_for_camera(const Frame& frame) {
  const std::optional<Scene> visiting = visit_.prepare(frame, fastest().visit_budget());
  if (!visiting || !gl::capabilities().software) return;
  // A system's sky has many shaders. One small frame in the second context leaves them all in the driver's
  // cache.
  const auto rehearse = [scene = *visiting](const gl::Program& /*program*/) {
    Shaders shaders;
    MapStore maps;
    gl::Target target;
    target.reshape({250, 140}, GL_RGBA8);
    Renderer(shaders, maps).draw_moving(scene, kUsualCoarseness, target.canvas());
  };
  shaders_.prepare("common/screen.vert", "visiting/sun_disc.frag", define_if(true, "REHEARSAL"), rehearse,
                   false);
}

void Renderer::draw_moving(const Scene& scene, double coarseness, const PicturePart& part,
                           const gl::Canvas& canvas) {
  const double zoom = scene.view.zoom;
  const Shot shot{.size = part.whole, .zooming = std::exchange(last_zoom_, zoom).value_or(zoom) != zoom};
  const auto purpose = live_ ? Frame::Purpose::kLive : Frame::Purpose::kMoving;
  run_timed([&] {
    if (scene.image.is_pixel_art()) {
      draw_pixel_art(scene, shot, part.corner, canvas, [&](const Frame& frame, const gl::Canvas& small) {
        // The large pixels are coarse already, so the caches need be that much less coarse than they are.
        draw_frame({frame.scene, frame.shot, frame.grid, purpose},
                   std::max(coarseness / std::max(scene.image.pixel_size, 1), 1.0), small);
      });
    } else {
      draw_frame({scene, shot, shot.tile(part.corner, canvas.size), purpose}, coarseness, canvas);
    }
  });
}

void Renderer::draw_sharp(const Scene& scene, const gl::Canvas& canvas) {
  if (scene.image.is_pixel_art()) return draw_moving(scene, 1, canvas);
  const Shot shot{.size = canvas.size};
  const Frame frame{scene, shot, shot.tile({0, 0}, canvas.size), Frame::Purpose::kSharp};
  run_timed([&] { draw_frame(frame, 1, canvas); });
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
  visit_.drop_caches();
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
