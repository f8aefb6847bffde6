#include "render/renderer.hpp"
#include "render/cache_budget.hpp"

namespace sky {
namespace {

/// A software renderer draws on other cores while we generate stars. A GPU would only count the wait as work.
void let_gl_work() {
  if (gl::is_software_renderer()) glFlush();
}

}  // namespace

void Renderer::draw_settled(const Scene& scene, const Shot& shot, glm::ivec2 corner,
                            const gl::Canvas& canvas) {
  if (sleep_.slept()) drop_caches();
  gl::draw_plainly();
  const Frame frame{scene, shot, shot.tile(corner, canvas.size)};
  draw(frame, plan_sheets(frame, passes_), canvas);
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

void Renderer::draw_moving(const Scene& scene, double coarseness, const gl::Canvas& canvas) {
  const Shot shot{canvas.size};
  const Frame frame{scene, shot, shot.tile({0, 0}, canvas.size), true};
  if (sleep_.slept()) drop_caches();
  gl::draw_plainly();
  timer_.start();
  try {
    const std::vector<PlannedSheet> plan = plan_sheets(frame, passes_);
    update_caches(frame, plan, coarseness);
    let_gl_work();
    draw(frame, plan, canvas);
  } catch (...) {
    timer_.stop();
    drop_caches();  // One may be half filled.
    throw;
  }
  timer_.stop();
}

void Renderer::drop_caches() {
  for (const auto& pass : passes_) pass->drop_caches();
}

void Renderer::update_caches(const Frame& frame, Plan plan, double coarseness) {
  const double thrift = cache_thrift(plan, frame.grid.size, coarseness);
  for (const PlannedSheet& sheet : plan) {
    for (const Layer* layer : sheet.layers) {
      const std::optional<CacheNeed> need = sheet.pass->cache_need(*layer, coarseness);
      if (!need) continue;
      sheet.pass->update_cache(frame, *layer, frame.grid.step * need->texel * thrift);
      timer_.mark(layer->name, true);
    }
  }
  for (const auto& pass : passes_) pass->drop_idle_caches();
}

Sheet Renderer::draw_sheet(const Frame& frame, const PlannedSheet& planned,
                           const std::optional<Field>& starlight, gl::Target& target) {
  Sheet sheet = planned.pass->draw(frame, planned.layers,
                                   planned.traits.takes_starlight ? starlight : std::nullopt, target);
  sheet.blend = planned.blend;
  sheet.reddening = planned.traits.reddening;
  sheet.ends_backdrop = planned.ends_backdrop;
  if (timer_.enabled) {
    const bool soft = planned.pass->cache_need(*planned.layers.front(), 1).has_value();
    timer_.mark((soft ? "shade " : "") + planned.name(), soft);
  }
  let_gl_work();
  return sheet;
}

void Renderer::draw(const Frame& frame, Plan plan, const gl::Canvas& canvas) {
  std::optional<Field> starlight;
  if (std::any_of(plan.begin(), plan.end(), [](const auto& sheet) { return sheet.traits.takes_starlight; })) {
    starlight = starlight_.draw(shaders_, frame, passes_);
    timer_.mark("starlight");
  }
  std::vector<Sheet> sheets;
  while (!plan.empty()) {
    if (!sheets.empty()) sheets = {compositor_.flatten(frame, sheets)};
    // The last batch is the full one, so that it holds all of a layer that is drawn apart.
    const size_t count = (plan.size() - 1) % Compositor::kSheetsAPass + 1;
    const size_t first = sheets.size();
    sheets.resize(first + count);
    // Front to back, because the most stars are usually at the back, and GL can work while we make them.
    for (size_t index = count; index-- > 0;)
      sheets[first + index] = draw_sheet(frame, plan[index], starlight, sheets_[index]);
    plan = plan.subspan(count);
  }
  compositor_.develop(frame, sheets, canvas);
  timer_.mark("composite");
}

}  // namespace sky
