#include "render/nest/nest_pass.hpp"

#include "render/back_end.hpp"
#include "render/nest/nest_uniforms.hpp"

namespace sky {

std::optional<PassTraits> NestPass::traits(const Layer& layer) const {
  return layer.as<StarNest>() != nullptr ? std::optional(PassTraits{.soft = true}) : std::nullopt;
}

CacheNeed NestPass::cache_need(const Layer& layer, double coarseness, const BackEnd& /*back_end*/) const {
  const StarNest& nest = *layer.as<StarNest>();
  return CacheNeed{nest.downsample * std::max(coarseness / kUsualCoarseness, 1.0),
                   NestCache::bytes_a_texel(nest)};
}

void NestPass::update_cache(const Frame& frame, const Layer& layer, const CacheRequest& request) {
  std::unique_ptr<NestCache>& cache = caches_.claim(frame, layer);
  if (!cache) cache = request.back_end.make_nest_cache();
  cache->update(shaders_, frame, layer, request.step);
}

void NestPass::sum_slices(const Frame& frame, const Layer& layer) {
  const StarNest& nest = *layer.as<StarNest>();
  const LayerView layer_view = frame.layer_view(layer);
  const Grid& grid = frame.grid;
  const std::vector<Slice> slices = nest_slices(nest, layer_view);
  std::vector<glm::vec4> places;
  places.reserve(slices.size());
  for (const Slice& slice : slices) places.emplace_back(slice.centre, slice.extent);

  display_values_.reshape(grid.size + (grid.size & 1), GL_RGBA32F);  // Whole 2x2 blocks.
  display_values_.canvas().bind();
  const gl::Program& program = shaders_.screen(
      "nest/settled.frag", define_if(layer_view.repeats(), "REPEATS") + define_sphere(frame.ray_map));
  if (frame.ray_map != nullptr) frame.ray_map->send(program);
  set_grid(program, grid);
  set_fractal(program, nest);
  set_finish(program, nest);
  set_lights(program, nest, slices, "tints");
  program.set("slices", int(slices.size()));
  program.set("places", places);
  program.set("repeat", glm::vec2(layer_view.repeat));
  shaders_.draw_screen();
}

void NestPass::dim_lone_pixels(const Frame& frame, const Layer& layer, const gl::Canvas& canvas) {
  mask_.update(frame, layer, 0);
  canvas.bind();
  const gl::Program& program = shaders_.screen("nest/suppress.frag", define_if(mask_.used(), "MASKED"));
  mask_.send(program, 1, frame.grid);
  program.set_texture("display", 0, display_values_.texture());
  program.set("flicker_suppression", layer.as<StarNest>()->flicker_suppression);
  program.set("opacity", layer.opacity);
  shaders_.draw_screen();
}

Sheet NestPass::draw(const Frame& frame, Layers layers, const std::optional<Field>& /*starlight*/,
                     gl::Target& target) {
  const Layer& layer = *layers.front();
  if (frame.moving()) return {caches_.of(frame, layer)->field(), true};
  sum_slices(frame, layer);
  target.reshape(frame.grid.size, GL_RGBA32F);
  dim_lone_pixels(frame, layer, target.canvas());
  return {{target.texture(), frame.grid}};
}

DrawList NestPass::record(const Frame& frame, Layers layers) {
  if (frame.moving()) {
    const NestCache& cache = *caches_.of(frame, *layers.front());
    return {.parts = {{&cache.readback(), cache.field().grid}},
            .grid = cache.field().grid,
            .compositing = {.roots = true}};
  }
  draw(frame, layers, std::nullopt, light_);
  ReadbackCache& readback = settled_readbacks_.claim(frame, *layers.front());
  readback.reshape(frame.grid.size, ReadbackCache::Texels::kLight);
  readback.mark_dirty(light_.canvas(), light_.canvas());
  readback.read_dirty();
  return {.parts = {{&readback, frame.grid}}, .grid = frame.grid};
}

}  // namespace sky
