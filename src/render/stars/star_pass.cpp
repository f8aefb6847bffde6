#include "render/stars/star_pass.hpp"

namespace sky {
namespace {

bool has_dots(const Layer& layer) { return layer.look() != nullptr; }

bool hides_stars(const Layer& layer) {
  const std::optional<HaloOptics> optics = halo_optics(layer, {});
  return optics && optics->widest.core_radius > 0 && layer.blend != Blend::kAdd;
}

/// Sprites can be drawn only on plain pixels.
Sheet::Layout fastest_layout(Layers layers) {
  bool grey = true;
  for (const Layer* layer : layers) {
    if (layer->as<PointStars>() == nullptr) return Sheet::Layout::kPlain;
    grey = grey && layer->look()->saturation == 0;
  }
  return grey ? Sheet::Layout::kGreyBlocks : Sheet::Layout::kBlocks;
}

}  // namespace

std::optional<Traits> StarPass::traits(const Layer& layer) const {
  if (!has_stars(layer)) return std::nullopt;
  const std::optional<HaloOptics> halos = halo_optics(layer, {});
  return Traits{.only_adds = !hides_stars(layer), .backdrop = halos && halos->alone};
}

/// A sheet's dots are drawn first, so none may follow a layer that hides stars.
bool StarPass::shares_sheet(Layers layers, const Layer& next) const {
  return !has_dots(next) ||
         std::none_of(layers.begin(), layers.end(), [](auto* layer) { return hides_stars(*layer); });
}

std::span<const Star> StarPass::stars(const Frame& frame, const Layer& layer, const Region& region,
                                      float least_flux) {
  Vantage vantage = frame.vantage(layer);
  vantage.least_flux = least_flux;
  return source_.stars(layer, vantage, region, frame.patience());
}

bool StarPass::worth_splatting(size_t dots, glm::ivec2 pixels) const {
  // Splatting has a cost for each pixel, which pays once there is a sprite for every few hundred of them.
  constexpr size_t kPixelsToASprite = 600;
  if (method_ != DotMethod::kAutomatic) return method_ == DotMethod::kSplat && dots > 0;
  return gl::is_software_renderer() && dots > size_t(pixels.x) * size_t(pixels.y) / kPixelsToASprite;
}

bool StarPass::gather_dots(const Frame& frame, Layers layers) {
  bool splatting = false;
  for (const Layer* layer : layers) {
    if (!has_dots(*layer)) continue;
    const StarOptics optics(*layer, frame.scene.time, frame.grid);
    const std::span<const Star> seen = stars(frame, *layer, frame.grid.region().grown(optics.dot_reach()));
    const bool small = optics.dot_radius() <= DotSplatter::kLargestRadius;
    if (small && (splatting || worth_splatting(seen.size(), frame.grid.size))) {
      if (!std::exchange(splatting, true)) splatter_.start(frame.grid.size);
      for (const Star& star : seen) splatter_.add(optics.dot(star));
    } else {
      for (const Star& star : seen) sprites_.waiting.push_back(optics.dot(star).sprite());
    }
  }
  return splatting;
}

Sheet::Layout StarPass::draw_dots(const Frame& frame, Layers layers, gl::Target& target) {
  if (gather_dots(frame, layers)) {
    const bool all_splatted = sprites_.waiting.empty() && splatter_.fits_in_blocks();
    const Sheet::Layout layout = all_splatted ? fastest_layout(layers) : Sheet::Layout::kPlain;
    splatter_.finish(target, layout);
    sprites_.occupancy.add_all();
    if (layout != Sheet::Layout::kPlain) return layout;
  } else {
    target.reshape(gl::widened(frame.grid.size), frame.format(), gl::Sampling::kNearest);
    target.clear();
  }
  gl::Canvas{target.canvas().framebuffer, frame.grid.size}.bind();
  sprites_.flush("stars/dot.frag");
  return Sheet::Layout::kPlain;
}

void StarPass::draw_glare(const Frame& frame, const Layer& layer, const Glare& glare) {
  const StarOptics optics(layer, frame.scene.time, frame.grid);
  const std::span<const Star> bright =
      stars(frame, layer, frame.grid.region().grown(optics.glare_reach()), optics.least_glaring_flux());
  for (const Star& star : bright) optics.add_glow(star, glare, sprites_.waiting);
  sprites_.flush("stars/glow.frag");
  for (const Star& star : bright) optics.add_spikes(star, glare, sprites_.waiting);
  sprites_.flush("stars/spike.frag");
}

void StarPass::draw_halos(const Frame& frame, const Layer& layer, const HaloOptics& optics) {
  constexpr float kSmallReach = 48;  // Pixels. A halo within this is supersampled.
  for (const bool small : {false, true}) {
    for (const Star& star : stars(frame, layer, frame.grid.region().grown(optics.reach(frame.grid)))) {
      const Sprite sprite = optics.sprite(star, layer.opacity, hides_stars(layer), frame.grid);
      if ((sprite.reach().x < kSmallReach) == small) sprites_.waiting.push_back(sprite);
    }
    sprites_.flush("stars/halo.frag", define_if(small, "SUPERSAMPLED"), optics.core_color);
  }
}

void StarPass::draw_heat_map(const Frame& frame, const Layer& layer, const StarMap& map) {
  shaders_.screen("stars/heat_map.frag");  // Linked before the map comes into view.
  if (const MapStore::Map placed = source_.map(map, frame.vantage(layer), frame.patience()))
    heat_map_.draw(shaders_, frame, layer, placed);
  sprites_.occupancy.add_all();
}

Sheet StarPass::draw(const Frame& frame, Layers layers, const std::optional<Field>& /*starlight*/,
                     gl::Target& target) {
  sprites_.start(frame.grid.size);
  gl::blend_over();
  Sheet sheet{{target.texture(), frame.grid}, draw_dots(frame, layers, target)};
  sheet.field.grid.size = target.size();
  for (const Layer* layer : layers) {
    if (layer->glare() != nullptr) draw_glare(frame, *layer, *layer->glare());
    if (const auto optics = halo_optics(*layer, frame.scene.view)) draw_halos(frame, *layer, *optics);
    if (const auto* map = layer->as<StarMap>(); map != nullptr && map->heat_map > 0)
      draw_heat_map(frame, *layer, *map);
  }
  glDisable(GL_BLEND);
  if (frame.moving && gl::is_software_renderer() && sprites_.occupancy.mostly_empty())
    sheet.occupancy = std::move(sprites_.occupancy);
  return sheet;
}

bool StarPass::add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                             std::vector<Sprite>& pools) {
  if (const Glare* glare = layer.glare(); glare != nullptr && glare->illumination > 0) {
    const StarOptics optics(layer, frame.scene.time, grid);
    const Region near = grid.region().grown(StarOptics::kReach);
    for (const Star& star : stars(frame, layer, near, optics.least_glaring_flux()))
      optics.add_starlight(star, *glare, pools);
    return true;
  }
  const std::optional<HaloOptics> halos = halo_optics(layer, frame.scene.view);
  if (!halos || halos->illumination == 0) return false;
  for (const Star& star : stars(frame, layer, grid.region().grown(halos->starlight_reach())))
    halos->add_starlight(star, layer.opacity, grid, pools);
  return true;
}

}  // namespace sky
