#include "render/field/field_pass.hpp"

namespace sky {
namespace {

constexpr Grid kOneTexel{{-0.5, -0.5}, 1, {1, 1}};

}  // namespace

FieldPass::Painted FieldPass::find(const Layer& layer) const {
  for (const auto& painter : painters_) {
    if (const std::optional<FieldTraits> own = painter->traits(layer)) return {painter.get(), *own};
  }
  return {};
}

std::optional<PassTraits> FieldPass::traits(const Layer& layer) const {
  Painted found = find(layer);
  found.traits.soft = true;
  found.traits.takes_starlight = found.traits.starlight > 0;
  return found.painter != nullptr ? std::optional<PassTraits>(found.traits) : std::nullopt;
}

/// A layer of solid bodies gets a sheet of its own. Its limbs can be sharpened only on the texels on which
/// they were painted, and sharing a sheet would resample them.
bool FieldPass::shares_sheet(Layers layers, const Layer& next) const {
  return layers.size() < kFieldsASheet && !find(next).traits.has_limbs &&
         !find(*layers.front()).traits.has_limbs;
}

void FieldPass::update_cache(const Frame& frame, const Layer& layer, const CacheRequest& request) {
  constexpr int kFramesUntilFreed =
      120;  // A texture takes a while to make, so it is kept through short gaps.
  constexpr double kMarginTexels = 10;
  Painter& painter = *find(layer).painter;
  Cache& cache = caches_.claim(frame, layer);
  if (!cache.field || cache.blank_frames == kFramesUntilFreed)
    cache.field = request.back_end.make_field_cache();
  painter.prepare(shaders_, frame, layer, cache.field->shown().format());
  const bool blank = cache.field->shown().is_blank() &&
                     painter.is_blank(frame, layer, frame.grid.rect().grown(kMarginTexels * request.step));
  cache.blank_frames = blank ? std::min(cache.blank_frames, kFramesUntilFreed) + 1 : 0;
  if (!blank) cache.field->update(shaders_, painter, frame, layer, request.step);
}

Field FieldPass::blank_field() {
  blank_.reshape(kOneTexel.size, GL_RGBA16F);
  clear_field(blank_.canvas());
  return {blank_.texture(), kOneTexel};
}

Field FieldPass::paint_settled(const Frame& frame, const Layer& layer, gl::Target& target) {
  target.reshape(frame.grid.size, GL_RGBA32F);
  clear_around(find(layer).painter->paint(shaders_, frame, layer, frame.grid, target.canvas()),
               target.canvas());
  return {target.texture(), frame.grid};
}

const ReadbackCache& FieldPass::read_back_settled(const Frame& frame, const Layer& layer) {
  ReadbackCache& readback = settled_readbacks_.claim(frame, layer);
  const Painted painted = find(layer);
  // In a steady film, a nebula is blended from keyframes. Sights are painted anew for each frame.
  if (!painted.traits.keeps_shape && KeyframeCache::serves(frame, layer)) {
    readback.reshape(frame.grid.size, ReadbackCache::Texels::kLight);
    keyframes_.claim(frame, layer).sample_into(shaders_, *painted.painter, frame, layer, readback.planes());
    return readback;
  }
  gl::Target& target = unlit_.front();
  target.reshape(frame.grid.size, GL_RGBA32F);
  readback.reshape(frame.grid.size, ReadbackCache::Texels::kField);
  readback.mark_dirty(target.canvas(),
                      painted.painter->paint(shaders_, frame, layer, frame.grid, target.canvas()));
  readback.read_dirty();
  return readback;
}

Strength FieldPass::strength_of(const Layer& layer) const {
  return {float(layer.opacity), layer.blend == Blend::kAdd ? 0 : float(layer.opacity),
          float(find(layer).traits.starlight)};
}

Grid FieldPass::finest_window(const Frame& frame, Layers layers) const {
  if (!frame.moving()) return frame.grid;
  std::optional<Grid> finest;
  for (const Layer* layer : layers) {
    const FieldCache* cache = caches_.of(frame, *layer).in_use();
    if (cache != nullptr && (!finest || cache->shown().window().step < finest->step))
      finest = cache->shown().window();
  }
  return finest.value_or(kOneTexel);
}

DrawList FieldPass::record(const Frame& frame, Layers layers) {
  DrawList draw_list{.grid = finest_window(frame, layers)};
  for (const Layer* layer : layers) {
    if (!frame.moving()) {
      draw_list.parts.push_back({&read_back_settled(frame, *layer), frame.grid, strength_of(*layer)});
    } else if (FieldCache* cache = caches_.of(frame, *layer).in_use()) {
      draw_list.parts.push_back({&cache->read_back(), cache->shown().field().grid, strength_of(*layer)});
    }
  }
  // Limbs need sharpening only if the texels are noticeably larger than the pixels.
  if (!draw_list.parts.empty() && draw_list.grid.step > 1.2 * frame.grid.step)
    draw_list.limbs = find(*layers.front()).painter->limbs(frame, *layers.front());
  return draw_list;
}

Sheet FieldPass::draw(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
                      gl::Target& target) {
  std::vector<Field> fields;
  std::vector<glm::vec4> strengths;
  for (const Layer* layer : layers) {
    if (frame.moving()) {
      const FieldCache* cache = caches_.of(frame, *layer).in_use();
      fields.push_back(cache != nullptr ? cache->shown().field() : blank_field());
    } else {
      fields.push_back(paint_settled(frame, *layer, unlit_[fields.size()]));
    }
    const Strength strength = strength_of(*layer);
    strengths.emplace_back(strength.light, strength.dust, strength.starlight, 0);
  }
  if (starlight) fields.push_back(*starlight);

  const Grid grid = finest_window(frame, layers);
  // Half floats cannot tell thick dust from opaque dust, but they do for bodies, whose sheets are the
  // largest.
  const Field sheet =
      bind_sheet(frame, grid, find(*layers.front()).traits.has_limbs ? frame.format() : GL_RGBA32F, target);
  const std::string defines =
      define_list("LAYERS", "LAYER", layers.size()) + define_if(starlight.has_value(), "LIT");
  shaders_.sampling("field/shade.frag", defines, fields, grid).set("field_extras", strengths);
  shaders_.draw_screen();
  return {sheet};
}

}  // namespace sky
