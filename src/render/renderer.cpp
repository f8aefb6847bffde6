#include "render/renderer.hpp"
#include "render/cache_budget.hpp"

namespace sky {
namespace {

/// Sends off the painting of the caches, so that a software renderer can do it on other cores while this
/// thread generates stars. A GPU is not flushed, because its timers would count the idle time that follows as
/// work.
void let_gl_work() {
  if (gl::capabilities().software) glFlush();
}

bool any_takes_starlight(std::span<const PlannedSheet> plan) {
  return std::any_of(plan.begin(), plan.end(),
                     [](const auto& sheet) { return sheet.traits.takes_starlight; });
}

}  // namespace

bool Renderer::suits_cpu(const Frame& frame, Plan plan, const gl::Canvas& canvas) const {
  return last_pass_ == LastPass::kFastest && gl::capabilities().software && frame.ray_map == nullptr &&
         CpuCompositor::serves(frame.shot, canvas) &&
         std::none_of(plan.begin(), plan.end(), [](const auto& sheet) { return sheet.traits.needs_gl; });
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
  frame.on_cpu = suits_cpu(frame, plan, canvas);
  draw(frame, plan, canvas);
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
  frame.moving = true;
  frame.live = live_ && !frame.sharp;
  const FrameLenses lenses(frame);
  frame.lenses = &lenses;
  const std::vector<PlannedSheet> plan = plan_sheets(frame, passes_);
  frame.on_cpu = suits_cpu(frame, plan, canvas);
  update_caches(frame, plan, coarseness);
  let_gl_work();
  if (frame.painted_share < 1) return;
  draw(frame, plan, canvas);
  for (const auto& pass : passes_) pass->drop_idle_caches();
}

void Renderer::draw_moving(const Scene& scene, double coarseness, const gl::Canvas& canvas) {
  const double zoom = scene.view.zoom;
  const Shot shot{.size = canvas.size, .zooming = std::exchange(last_zoom_, zoom).value_or(zoom) != zoom};
  run_timed([&] {
    if (scene.image.is_pixel_art()) {
      draw_pixel_art(scene, shot, {0, 0}, canvas, [&](const Frame& frame, const gl::Canvas& small) {
        // The large pixels are coarse already, so the caches need be that much less coarse than they are.
        draw_moving_frame(frame, std::max(coarseness / std::max(scene.image.pixel_size, 1), 1.0), small);
      });
    } else {
      draw_moving_frame({scene, shot, shot.tile({0, 0}, canvas.size)}, coarseness, canvas);
    }
  });
}

void Renderer::draw_sharp(const Scene& scene, const gl::Canvas& canvas, double share) {
  // Pixel art has so few pixels that it is quick to draw in one step.
  if (scene.image.is_pixel_art()) return share < 1 ? void() : draw_moving(scene, 1, canvas);
  const Shot shot{.size = canvas.size};
  Frame frame{scene, shot, shot.tile({0, 0}, canvas.size)};
  frame.sharp = true;
  frame.painted_share = share;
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

void Renderer::update_caches(const Frame& frame, Plan plan, double coarseness) {
  // A cache has a margin of several texels. In a tiny window, that margin could span dozens of views and hold
  // a great many sights, so the size of a texel is limited.
  const double coarsest = std::max(frame.grid.step, 0.25);
  const double coarsening = cache_coarsening(plan, frame.grid.size, coarseness);
  for (const PlannedSheet& sheet : plan) {
    const Frame source = SheetBender::source_frame(frame, sheet);
    for (const Layer* layer : sheet.layers) {
      const std::optional<CacheNeed> need = sheet.pass->cache_need(*layer, coarseness);
      if (!need) continue;
      sheet.pass->update_cache(source, *layer,
                               std::min(frame.grid.step * need->texel * coarsening, coarsest));
      timer_.mark(layer->name, true);
    }
  }
}

Sheet Renderer::draw_sheet(const Frame& frame, const PlannedSheet& planned,
                           const std::optional<Field>& starlight, gl::Target& target) {
  const std::optional<Field> own_starlight = planned.traits.takes_starlight ? starlight : std::nullopt;
  Sheet sheet = planned.lenses.empty() ? planned.pass->draw(frame, planned.layers, own_starlight, target)
                                       : bender_.draw(frame, planned, own_starlight, target);
  sheet.blend = planned.blend;
  sheet.reddening = planned.traits.reddening;
  sheet.exact_colors = planned.traits.exact_colors;
  sheet.blends_in_srgb = planned.traits.blends_in_srgb;
  sheet.ends_backdrop = planned.ends_backdrop;
  if (timer_.enabled) timer_.mark((planned.is_soft() ? "shade " : "") + planned.name(), planned.is_soft());
  return sheet;
}

void Renderer::draw(const Frame& frame, Plan plan, const gl::Canvas& canvas) {
  frame.on_cpu ? draw_on_cpu(frame, plan, canvas) : draw_with_gl(frame, plan, canvas);
  timer_.mark("composite");
}

void Renderer::draw_on_cpu(const Frame& frame, Plan plan, const gl::Canvas& canvas) {
  const CpuField starlight = any_takes_starlight(plan) ? starlight_.splat(frame, passes_) : CpuField();
  timer_.mark("starlight");
  std::vector<DrawList> draw_lists(plan.size());
  bent_.resize(plan.size());
  // Record the stars first. Recording a soft sheet reads its cache back, and so waits for GL, which is still
  // painting.
  for (const bool soft : {false, true}) {
    for (size_t index = 0; index < plan.size(); ++index) {
      const PlannedSheet& planned = plan[index];
      if (planned.is_soft() != soft) continue;
      draw_lists[index] = planned.lenses.empty() ? planned.pass->record(frame, planned.layers)
                                                 : bender_.record(frame, planned, bent_[index]);
      draw_lists[index].compositing.blend = planned.blend;
      draw_lists[index].compositing.reddening = float(planned.traits.reddening);
      draw_lists[index].exact_colors = planned.traits.exact_colors;
      draw_lists[index].blends_in_srgb = planned.traits.blends_in_srgb;
      if (timer_.enabled) timer_.mark((soft ? "read " : "") + planned.name(), soft);
    }
  }
  cpu_compositor_.develop(frame, draw_lists, starlight, canvas);
}

void Renderer::draw_with_gl(const Frame& frame, Plan plan, const gl::Canvas& canvas) {
  std::optional<Field> starlight;
  if (any_takes_starlight(plan)) {
    starlight = starlight_.draw(shaders_, frame, passes_);
    timer_.mark("starlight");
  }
  // The compositor takes only so many sheets at once. If there are more, each batch is flattened into one
  // sheet, which goes underneath the next batch.
  std::vector<Sheet> sheets;
  while (!plan.empty()) {
    if (!sheets.empty()) sheets = compositor_.flatten(frame, sheets);
    // The short batch comes first and the last one is full. When a single layer is exported (see
    // Shot::only_layer), all its sheets are then in the last batch, where their backdrop is still known.
    const size_t count = (plan.size() - 1) % Compositor::kSheetsAPass + 1;
    for (size_t index = 0; index < count; ++index)
      sheets.push_back(draw_sheet(frame, plan[index], starlight, sheets_[index]));
    plan = plan.subspan(count);
  }
  compositor_.develop(frame, sheets, canvas);
}

}  // namespace sky
