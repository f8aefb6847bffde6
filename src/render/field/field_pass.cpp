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

/// Limbs can be sharpened only on the texels that they were painted on.
bool FieldPass::shares_sheet(Layers layers, const Layer& next) const {
  return layers.size() < kFieldsASheet && !find(next).traits.has_limbs &&
         !find(*layers.front()).traits.has_limbs;
}

std::optional<CacheNeed> FieldPass::cache_need(const Layer& layer, double coarseness) const {
  const FieldTraits own = find(layer).traits;
  // The processor sharpens limbs. A GPU can afford to paint them sharp, unless it is in real trouble.
  if (own.has_limbs && !gl::capabilities().software)
    coarseness = std::max(coarseness / kUsualCoarseness, 1.0);
  return CacheNeed{coarseness * own.smoothness, FieldCache::kBytesATexel};
}

void FieldPass::update_cache(const Frame& frame, const Layer& layer, double step) {
  caches_.claim(frame, layer).update(shaders_, *find(layer).painter, frame, layer, step);
}

Field FieldPass::paint_settled(const Frame& frame, const Layer& layer, gl::Target& target) {
  target.reshape(frame.grid.size, GL_RGBA32F);
  find(layer).painter->paint(shaders_, frame, layer, frame.grid, target.canvas());
  return {target.texture(), frame.grid};
}

const Mirror& FieldPass::mirror_settled(const Frame& frame, const Layer& layer) {
  Mirror& mirror = settled_mirrors_.claim(frame, layer);
  const Painted painted = find(layer);
  if (!painted.traits.keeps_shape && Reel::serves(frame, layer)) {
    mirror.reshape(frame.grid.size, Mirror::Texels::kLight);
    reels_.claim(frame, layer).expose(shaders_, *painted.painter, frame, layer, mirror.planes());
    return mirror;
  }
  gl::Target& target = unlit_.front();
  target.reshape(frame.grid.size, GL_RGBA32F);
  mirror.reshape(frame.grid.size, Mirror::Texels::kField);
  mirror.owe(target.canvas(), painted.painter->paint(shaders_, frame, layer, frame.grid, target.canvas()));
  mirror.catch_up();
  return mirror;
}

Strength FieldPass::strength_of(const Layer& layer) const {
  return {float(layer.opacity), layer.blend == Blend::kAdd ? 0 : float(layer.opacity),
          float(find(layer).traits.starlight)};
}

Grid FieldPass::finest_window(const Frame& frame, Layers layers) const {
  if (!frame.moving) return frame.grid;
  Grid finest = caches_.of(frame, *layers.front()).shown().window();
  for (const Layer* layer : layers) {
    if (const Grid& window = caches_.of(frame, *layer).shown().window(); window.step < finest.step)
      finest = window;
  }
  return finest;
}

Sketch FieldPass::sketch(const Frame& frame, Layers layers) {
  Sketch sketch{.grid = finest_window(frame, layers)};
  for (const Layer* layer : layers) {
    if (frame.moving) {
      FieldCache& cache = caches_.claim(frame, *layer);
      sketch.parts.push_back({&cache.mirror(), cache.shown().field().grid, strength_of(*layer)});
    } else {
      sketch.parts.push_back({&mirror_settled(frame, *layer), frame.grid, strength_of(*layer)});
    }
  }
  if (sketch.grid.step > 1.2 * frame.grid.step)
    sketch.limbs = find(*layers.front()).painter->limbs(frame, *layers.front());
  return sketch;
}

Sheet FieldPass::draw(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
                      gl::Target& target) {
  std::vector<Field> fields;
  std::vector<glm::vec4> strengths;
  for (const Layer* layer : layers) {
    fields.push_back(frame.moving ? caches_.of(frame, *layer).shown().field()
                                  : paint_settled(frame, *layer, unlit_[fields.size()]));
    const Strength strength = strength_of(*layer);
    strengths.emplace_back(strength.light, strength.dust, strength.starlight, 0);
  }
  if (starlight) fields.push_back(*starlight);

  const Grid grid = finest_window(frame, layers);
  target.reshape(grid.size, GL_RGBA32F);
  target.canvas().bind();
  const std::string defines =
      define_list("LAYERS", "LAYER", layers.size()) + define_if(starlight.has_value(), "LIT");
  shaders_.sampling("field/shade.frag", defines, fields, grid).set("field_extras", strengths);
  shaders_.draw_screen();
  return {{target.texture(), grid}};
}

}  // namespace sky
