#include "render/stars/star_pass.hpp"

namespace sky {
namespace {

std::optional<HaloOptics> halo_optics(const Layer& layer, const View& view) {
  if (const auto* halos = layer.as<HaloStars>()) return HaloOptics(*halos, view);
  if (const auto* sun = layer.as<Sun>()) return HaloOptics(*sun, view);
  return std::nullopt;
}

/// Sprites can be drawn only on plain pixels.
Sheet::Layout fastest_layout(std::span<const Layer* const> layers) {
  bool grey = true;
  for (const Layer* layer : layers) {
    if (layer->as<PointStars>() == nullptr) return Sheet::Layout::kPlain;
    grey = grey && layer->look()->saturation == 0;
  }
  return grey ? Sheet::Layout::kGreyBlocks : Sheet::Layout::kBlocks;
}

}  // namespace

bool StarPass::has_dots(const Layer& layer) { return layer.look() != nullptr; }

bool StarPass::hides_stars(const Layer& layer) {
  const std::optional<HaloOptics> optics = halo_optics(layer, {});
  return optics && optics->widest.core_radius > 0 && layer.blend != Blend::kAdd;
}

std::span<const Star> StarPass::stars(const Frame& frame, const Layer& layer, const Region& region,
                                      float least_flux) {
  Vantage vantage = frame.vantage(layer);
  vantage.least_flux = least_flux;
  return source_.stars(layer, vantage, region, frame.patience());
}

void StarPass::flush(std::string_view fragment, glm::ivec2 size, std::string_view defines,
                     glm::vec3 core_color) {
  std::erase_if(sprites_, [&](const Sprite& sprite) { return !sprite.touches(size); });
  // The program is linked now, and not in flight when the first such star comes into view.
  const gl::Program& program = shaders_.sprite(fragment, defines);
  if (sprites_.empty()) return;
  for (const Sprite& sprite : sprites_) occupancy_.add(sprite);
  program.set("core_color", core_color);
  batch_.draw(program, sprites_, size);
  sprites_.clear();
}

Sheet::Layout StarPass::draw_dots(const Frame& frame, std::span<const Layer* const> layers,
                                  gl::Target& target) {
  // Splatting has a cost for each pixel, which pays once there is a sprite for every few hundred of them.
  constexpr size_t kPixelsToASprite = 600;
  const bool may_splat =
      method_ == DotMethod::kAutomatic ? gl::is_software_renderer() : method_ == DotMethod::kSplat;
  const size_t most_sprites = method_ == DotMethod::kSplat
                                  ? 0
                                  : size_t(frame.grid.size.x) * size_t(frame.grid.size.y) / kPixelsToASprite;
  bool splat = false;
  for (const Layer* layer : layers) {
    if (!has_dots(*layer)) continue;
    const StarOptics optics(*layer, frame.scene.time, frame.grid);
    const std::span<const Star> seen = stars(frame, *layer, frame.grid.region().grown(optics.dot_reach()));
    if (may_splat && optics.dot_radius() <= DotSplatter::kLargestRadius &&
        (splat || seen.size() > most_sprites)) {
      if (!std::exchange(splat, true)) splatter_.start(frame.grid.size);
      for (const Star& star : seen) splatter_.add(optics.dot(star));
      continue;
    }
    for (const Star& star : seen) {
      const Dot dot = optics.dot(star);
      sprites_.push_back(
          Sprite::square(dot.centre, dot.radius + 0.5F, {dot.light, 0}, {1 / dot.radius, 0, 0}));
    }
  }
  if (splat) {
    const auto layout =
        sprites_.empty() && splatter_.fits_in_blocks() ? fastest_layout(layers) : Sheet::Layout::kPlain;
    splatter_.finish(target, layout);
    occupancy_.add_all();
    if (layout != Sheet::Layout::kPlain) return layout;
  } else {
    target.reshape(gl::widened(frame.grid.size), frame.format(), gl::Sampling::kNearest);
    target.clear();
  }
  gl::Canvas{target.canvas().framebuffer, frame.grid.size}.bind();
  flush("stars/dot.frag", frame.grid.size);
  return Sheet::Layout::kPlain;
}

void StarPass::draw_glare(const Frame& frame, const Layer& layer, const Glare& glare) {
  const StarOptics optics(layer, frame.scene.time, frame.grid);
  const std::span<const Star> bright =
      stars(frame, layer, frame.grid.region().grown(optics.glare_reach()), optics.least_glaring_flux());
  for (const Star& star : bright) optics.add_glow(star, glare, sprites_);
  flush("stars/glow.frag", frame.grid.size);
  for (const Star& star : bright) optics.add_spikes(star, glare, sprites_);
  flush("stars/spike.frag", frame.grid.size);
}

void StarPass::draw_halos(const Frame& frame, const Layer& layer, const HaloOptics& optics) {
  constexpr float kSmallReach = 48;
  for (const bool small : {false, true}) {
    for (const Star& star : stars(frame, layer, frame.grid.region().grown(optics.reach(frame.grid)))) {
      const Sprite sprite = optics.sprite(star, layer.opacity, hides_stars(layer), frame.grid);
      if ((sprite.shape.x < kSmallReach) == small) sprites_.push_back(sprite);
    }
    flush("stars/halo.frag", frame.grid.size, define_if(small, "SUPERSAMPLED"), optics.core_color);
  }
}

Sheet StarPass::draw(const Frame& frame, std::span<const Layer* const> layers, gl::Target& target) {
  sprites_.clear();
  occupancy_ = Occupancy(frame.grid.size);
  gl::blend_over();
  Sheet sheet{{target.texture(), frame.grid}, draw_dots(frame, layers, target)};
  sheet.field.grid.size = target.size();
  for (const Layer* layer : layers) {
    if (layer->glare() != nullptr) draw_glare(frame, *layer, *layer->glare());
    if (const auto optics = halo_optics(*layer, frame.scene.view)) draw_halos(frame, *layer, *optics);
    if (const auto* map = layer->as<StarMap>(); map != nullptr && map->heat_map > 0) {
      shaders_.screen("stars/heat_map.frag");  // Linked before the map comes into view.
      if (const MapStore::Map placed = source_.map(*map, frame.vantage(*layer), frame.patience()))
        heat_map_.draw(shaders_, frame, *layer, placed);
      occupancy_.add_all();
    }
  }
  glDisable(GL_BLEND);
  if (frame.moving && gl::is_software_renderer() && occupancy_.mostly_empty())
    sheet.occupancy = std::move(occupancy_);
  return sheet;
}

std::optional<Field> StarPass::starlight(const Frame& frame) {
  // The margin reaches every texel of a nebula's cache, in all but a sliver of a window.
  const double margin = frame.moving ? std::min(64 * frame.grid.step, 0.5) : 0;
  const Grid grid = Grid::covering(frame.grid.region().grown(margin), 1.0 / 128);  // The same for every tile.
  sprites_.clear();
  bool any_source = false;
  for (const Layer& layer : frame.scene.layers) {
    if (!layer.visible) continue;
    if (const Glare* glare = layer.glare(); glare != nullptr && glare->illumination > 0) {
      any_source = true;
      const StarOptics optics(layer, frame.scene.time, grid);
      for (const Star& star :
           stars(frame, layer, grid.region().grown(StarOptics::kReach), optics.least_glaring_flux())) {
        optics.add_starlight(star, *glare, sprites_);
      }
    } else if (const auto optics = halo_optics(layer, frame.scene.view); optics && optics->illumination > 0) {
      any_source = true;
      for (const Star& star : stars(frame, layer, grid.region().grown(optics->starlight_reach())))
        optics->add_starlight(star, layer.opacity, grid, sprites_);
    }
  }
  if (!any_source) return std::nullopt;
  lights_.reshape(grid.size, GL_RGBA32F);
  lights_.clear();
  occupancy_ = Occupancy(grid.size);
  gl::blend_over();
  flush("common/starlight.frag", grid.size);
  glDisable(GL_BLEND);
  return Field{lights_.texture(), grid};
}

}  // namespace sky
