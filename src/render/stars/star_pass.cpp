#include "render/stars/star_pass.hpp"
#include <glm/geometric.hpp>
#include "render/stars/crisp_stars.hpp"
#include "render/stars/eclipses.hpp"
#include "render/stars/lane_lines.hpp"
#include "render/stars/star_paths.hpp"

namespace sky {
namespace {

bool has_dots(const Layer& layer) { return layer.look() != nullptr; }

/// Whether the layer's stars have opaque cores, as halo stars and suns may.
bool hides_stars(const Layer& layer) {
  const std::optional<HaloOptics> optics = halo_optics(layer, {});
  return optics && optics->widest.core_radius > 0 && layer.blend != Blend::kAdd;
}

bool has_heat_map(const Layer& layer) {
  return layer.as<StarMap>() != nullptr && layer.as<StarMap>()->heat_map > 0;
}

}  // namespace

std::optional<PassTraits> StarPass::traits(const Layer& layer) const {
  if (!has_stars(layer)) return std::nullopt;
  const std::optional<HaloOptics> halos = halo_optics(layer, {});
  return PassTraits{
      .only_adds = !hides_stars(layer), .backdrop = halos && halos->alone, .needs_gl = has_heat_map(layer)};
}

/// A sheet draws all its dots first, then its sprites, and its heat maps last, whatever the order of its
/// layers. That is harmless among layers that only add light, but a layer with opaque cores must not end up
/// in front of later dots, or behind an earlier heat map.
bool StarPass::shares_sheet(Layers layers, const Layer& next) const {
  if (hides_stars(next) &&
      std::any_of(layers.begin(), layers.end(), [](auto* layer) { return has_heat_map(*layer); }))
    return false;
  return !has_dots(next) ||
         std::none_of(layers.begin(), layers.end(), [](auto* layer) { return hides_stars(*layer); });
}

std::span<const Star> StarPass::stars(const Frame& frame, const Layer& layer, const Rect& rect,
                                      float least_flux) {
  const Lenses lenses = frame.lenses_before(layer, rect);
  const float least_source = lenses.empty() ? least_flux : least_flux / float(Lens::kMostMagnification);
  if (frame.ray_map != nullptr) {
    const std::span<const Star> sources = sphere_stars_.stars(
        frame.scene, layer, lenses.sources_of(frame.ray_map->cap_for(rect)), least_source);
    return lenses.empty() ? sources : lensed_.images_of(sources, lenses, least_flux);
  }
  LayerView layer_view = frame.layer_view(layer);
  layer_view.least_flux = least_source;
  const std::span<const Star> sources =
      source_.stars(layer, layer_view, lenses.sources_of(rect).whole(), frame.map_waiting());
  if (lenses.empty()) return sources;
  return frame.moving() ? lensed_.quick_images_of(sources, lenses, least_flux, rect)
                        : lensed_.images_of(sources, lenses, least_flux, rect);
}

void StarPass::drop_caches() {
  heat_map_ = {};
  caches_.drop_all();
}

StarOptics StarPass::optics_of(const Frame& frame, const Layer& layer, const Grid& grid) {
  Cache& cache = caches_.claim(frame, layer);
  const std::pair wanted(*layer.look(), layer.opacity);
  if (!cache.palette || cache.palette_of != wanted) cache.palette.emplace(wanted.first, wanted.second);
  cache.palette_of = wanted;
  return {layer, *cache.palette, frame.layer_view(layer), grid};
}

void StarPass::add_dots(const Frame& frame, const Layer& layer, DrawList& draw_list) {
  const StarOptics optics = optics_of(frame, layer, frame.grid);
  const auto* settings = layer.as<StarMap>();
  const MapStore::Map map =
      settings != nullptr ? source_.map(*settings, frame.layer_view(layer), frame.map_waiting()) : nullptr;
  Frame own = frame;
  const auto make_dots = [&](const Rect& rect, std::vector<Dot>& dots) {
    const std::span<const Star> seen = stars(own, layer, rect);
    dots.resize(seen.size());
    std::transform(seen.begin(), seen.end(), dots.begin(),
                   [&](const Star& star) { return optics.dot(star); });
  };
  const Rect rect = frame.grid.rect().grown(optics.dot_reach());
  const Lenses lenses = frame.lenses_before(layer, rect);
  // The patches reach beyond the frame, and must not keep the images of a lens that lies out there.
  if (lenses.empty()) own.lenses = nullptr;
  caches_.claim(frame, layer).dots.cover(frame, layer, map, lenses, rect, make_dots, draw_list.dots);
}

void StarPass::add_streaks(const Frame& frame, const Layer& layer, DrawList& draw_list) {
  const StarOptics optics = optics_of(frame, layer, frame.grid);
  DotPatch& dots = caches_.claim(frame, layer).uncached;
  dots.dots.clear();
  dots.sent = false;
  SpriteGroup streaks{{SpriteStyle::Kind::kStreak}};
  for (const Star& star :
       stars(frame, layer, frame.grid.rect().grown(3 * optics.dot_reach() + longest_path(frame, layer)))) {
    const std::optional<Sprite> streak = optics.streak(star, path_of(star, frame, layer));
    streak ? streaks.sprites.push_back(*streak) : dots.dots.push_back(optics.dot(star));
  }
  draw_list.dots.push_back(&dots);
  draw_list.sprites.push_back(std::move(streaks));
}

void StarPass::add_crisp_stars(const Frame& frame, const Layer& layer, DrawList& draw_list) {
  const StarOptics optics = optics_of(frame, layer, frame.grid);
  const CrispStars crisp(layer, optics, frame.grid);
  DotPatch& dots = caches_.claim(frame, layer).uncached;
  dots.dots.clear();
  dots.sent = false;
  const double reach = (CrispStars::kReach + 1) * frame.grid.step + longest_path(frame, layer);
  for (const Star& star : stars(frame, layer, frame.grid.rect().grown(reach)))
    crisp.add(star, path_of(star, frame, layer), dots.dots);
  draw_list.dots.push_back(&dots);
}

void StarPass::add_soft_stars(const Frame& frame, const Layer& layer, DrawList& draw_list) {
  blurs(frame, layer) ? add_streaks(frame, layer, draw_list) : add_dots(frame, layer, draw_list);
  if (layer.glare() != nullptr) add_glare(frame, layer, *layer.glare(), draw_list);
}

void StarPass::add_lanes(const Frame& frame, const Layer& layer, DrawList& draw_list) {
  const auto* settings = layer.as<StarMap>();
  if (settings == nullptr || !settings->show_lanes || frame.ray_map != nullptr) return;
  if (const MapStore::Map map = source_.map(*settings, frame.layer_view(layer), frame.map_waiting()))
    draw_list.sprites.push_back(lane_lines(frame, layer, *map));
}

void StarPass::add_glare(const Frame& frame, const Layer& layer, const Glare& glare, DrawList& draw_list) {
  const StarOptics optics = optics_of(frame, layer, frame.grid);
  SpriteGroup glows{{SpriteStyle::Kind::kGlow}};
  SpriteGroup spikes{{SpriteStyle::Kind::kSpike}};
  const Rect near = frame.grid.rect().grown(optics.glare_reach());
  const Eclipses eclipses(frame, layer, near);
  for (Star star : stars(frame, layer, near, optics.least_glaring_flux())) {
    star.flux *= eclipses.shown(star);
    const glm::vec2 path = path_of(star, frame, layer);
    const Star glaring = glm::length(path) < frame.grid.step ? star : StarOptics::unsmeared(star, path);
    optics.add_glow(glaring, glare, glows.sprites);
    optics.add_spikes(glaring, glare, spikes.sprites);
  }
  draw_list.sprites.push_back(std::move(glows));
  draw_list.sprites.push_back(std::move(spikes));
}

void StarPass::add_halos(const Frame& frame, const Layer& layer, const HaloOptics& optics,
                         DrawList& draw_list) {
  constexpr float kSmallReach = 48;  // In pixels. A halo that is smaller than this is supersampled.
  SpriteGroup large{{SpriteStyle::Kind::kHalo, optics.core_color}};
  SpriteGroup small{{SpriteStyle::Kind::kSmallHalo, optics.core_color}};
  for (const Star& star : stars(frame, layer, frame.grid.rect().grown(optics.reach(frame.grid)))) {
    const Sprite sprite = optics.sprite(star, layer.opacity, hides_stars(layer), frame.grid);
    (sprite.reach().x < kSmallReach ? small : large).sprites.push_back(sprite);
  }
  draw_list.sprites.push_back(std::move(large));
  draw_list.sprites.push_back(std::move(small));
}

DrawList StarPass::record(const Frame& frame, Layers layers) {
  DrawList draw_list;
  for (const Layer* layer : layers) {
    if (has_dots(*layer))
      has_crisp_stars(frame) ? add_crisp_stars(frame, *layer, draw_list)
                             : add_soft_stars(frame, *layer, draw_list);
    add_lanes(frame, *layer, draw_list);
    if (const auto optics = halo_optics(*layer, frame.layer_view(*layer).view))
      add_halos(frame, *layer, *optics, draw_list);
  }
  if (frame.ray_map != nullptr) return draw_list;
  for (SpriteGroup& group : draw_list.sprites)
    std::erase_if(group.sprites, [&](const Sprite& sprite) { return !sprite.touches(frame.grid.size); });
  return draw_list;
}

void StarPass::draw_heat_map(const Frame& frame, const Layer& layer, const StarMap& map) {
  // Link the program now, so that there is no stutter when the map comes into view.
  shaders_.screen("stars/heat_map.frag");
  if (const MapStore::Map placed = source_.map(map, frame.layer_view(layer), frame.map_waiting()))
    heat_map_.draw(shaders_, frame, layer, placed);
}

void StarPass::draw_flat(const Frame& frame, Layers layers, const DrawList& stars) {
  batch_.draw(shaders_, stars.dots, frame.grid.size);
  for (const SpriteGroup& group : stars.sprites) batch_.draw(shaders_, group, frame.grid.size);
  for (const Layer* layer : layers) {
    if (has_heat_map(*layer)) draw_heat_map(frame, *layer, *layer->as<StarMap>());
  }
}

void StarPass::draw_wrapped(const DrawList& stars, RayMap& ray_map) {
  wrapped_.draw(shaders_, stars.dots, ray_map);
  for (const SpriteGroup& group : stars.sprites) wrapped_.draw(shaders_, group, ray_map);
}

Sheet StarPass::draw(const Frame& frame, Layers layers, const std::optional<Field>& /*starlight*/,
                     gl::Target& target) {
  const DrawList stars = record(frame, layers);
  target.reshape(frame.grid.size, frame.format(), gl::Sampling::kNearest);
  target.clear();
  gl::blend_over();
  frame.ray_map != nullptr ? draw_wrapped(stars, *frame.ray_map) : draw_flat(frame, layers, stars);
  glDisable(GL_BLEND);
  return {{target.texture(), frame.grid}};
}

bool StarPass::add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                             std::vector<Sprite>& sprites) {
  if (const Glare* glare = layer.glare(); glare != nullptr && glare->illumination > 0) {
    const StarOptics optics = optics_of(frame, layer, grid);
    const Rect near = grid.rect().grown(StarOptics::kReach);
    for (const Star& star : stars(frame, layer, near, optics.least_lighting_flux()))
      optics.add_starlight(star, *glare, sprites);
    return true;
  }
  const std::optional<HaloOptics> halos = halo_optics(layer, frame.layer_view(layer).view);
  if (!halos || halos->illumination == 0) return false;
  for (const Star& star : stars(frame, layer, grid.rect().grown(halos->starlight_reach())))
    halos->add_starlight(star, layer.opacity, grid, sprites);
  return true;
}

}  // namespace sky
