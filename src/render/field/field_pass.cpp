#include "render/field/field_pass.hpp"

namespace sky {

FieldPass::Painted FieldPass::find(const Layer& layer) const {
  for (const auto& painter : painters_) {
    if (const std::optional<FieldTraits> own = painter->traits(layer)) return {painter.get(), *own};
  }
  return {};
}

std::optional<Traits> FieldPass::traits(const Layer& layer) const {
  Painted found = find(layer);
  found.traits.takes_starlight = found.traits.starlight > 0;
  return found.painter != nullptr ? std::optional<Traits>(found.traits) : std::nullopt;
}

std::optional<CacheNeed> FieldPass::cache_need(const Layer& layer, double coarseness) const {
  return CacheNeed{coarseness * find(layer).traits.smoothness, FieldCache::kBytesATexel};
}

void FieldPass::update_cache(const Frame& frame, const Layer& layer, double step) {
  caches_.claim(frame, layer).update(shaders_, *find(layer).painter, frame, layer, step);
}

Field FieldPass::paint_settled(const Frame& frame, const Layer& layer, gl::Target& target) {
  target.reshape(frame.grid.size, GL_RGBA32F);
  find(layer).painter->paint(shaders_, frame, layer, frame.grid, target.canvas());
  return {target.texture(), frame.grid};
}

Grid FieldPass::finest_window(const Frame& frame, Layers layers) const {
  Grid finest = caches_.of(frame, *layers.front()).window();
  for (const Layer* layer : layers) {
    if (const Grid& window = caches_.of(frame, *layer).window(); window.step < finest.step) finest = window;
  }
  return finest;
}

Sheet FieldPass::draw(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
                      gl::Target& target) {
  std::vector<Field> fields;
  std::vector<glm::vec4> strengths;
  for (const Layer* layer : layers) {
    fields.push_back(frame.moving ? caches_.of(frame, *layer).field()
                                  : paint_settled(frame, *layer, unlit_[fields.size()]));
    const double dust = layer->blend == Blend::kAdd ? 0 : layer->opacity;
    strengths.emplace_back(layer->opacity, dust, find(*layer).traits.starlight, 0);
  }
  if (starlight) fields.push_back(*starlight);

  const Grid grid = frame.moving ? finest_window(frame, layers) : frame.grid;
  target.reshape(grid.size, GL_RGBA32F);
  target.canvas().bind();
  const std::string defines =
      define_list("LAYERS", "LAYER", layers.size()) + define_if(starlight.has_value(), "LIT");
  shaders_.sampling("field/shade.frag", defines, fields, grid).set("field_extras", strengths);
  shaders_.draw_screen();
  return {{target.texture(), grid}};
}

}  // namespace sky
