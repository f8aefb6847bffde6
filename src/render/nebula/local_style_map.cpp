#include "render/nebula/local_style_map.hpp"

#include <glm/geometric.hpp>

#include "sights/sight_kind.hpp"

namespace sky {
namespace {

/// The texture holds several panes, one above the other, because a point needs more than four values. The
/// first three hold the palette's three colours, with the coverage, the dust and the clearing in alpha. The
/// fourth holds how much of the layer its mask hides. That and the fifth also hold the rest of a GasStyle.
constexpr int kStylePanes = glsl::kLocalStylePanes;
/// How far from a sight's centre the gas is thinned, in that sight's radii.
constexpr double kClearingReach = 1.9;
/// A sight starts to clear the gas around it when its radius on screen passes this, in view heights.
constexpr double kLeastClearer = 0.07;

/// The sights that thin the nebula `layer` somewhere in `rect`.
std::vector<Sight> clearers(const Frame& frame, const Layer& layer, const Rect& rect) {
  constexpr double kLargest = 6.4;
  std::vector<Sight> all;
  for (const Layer* other : layers_that_clear(frame.scene, layer)) {
    // Search one range of sizes at a time, because a larger sight reaches into `rect` from farther away.
    for (int octave = 0; std::ldexp(kLeastClearer, octave) < kLargest; octave += 2) {
      const double least = std::ldexp(kLeastClearer, octave);
      for (const Sight& sight :
           frame.sights(*other, {rect.grown((kClearingReach - 1) * 4 * least), least, 4 * least}))
        all.push_back(sight);
    }
  }
  return all;
}

/// From 0 to 1. A sight clears nothing while it is tiny on screen, and nothing once it is far larger than the
/// view.
double growth_of_clearer(const Sight& sight) {
  return smooth(std::log2(sight.radius / kLeastClearer) / 2.2) * smooth(std::log2(4 / sight.radius) / 1.7);
}

double distance_to(const Sight& sight, glm::dvec2 point, const RayMap* ray_map) {
  return sight.tangent ? glm::length(sight.tangent->place(ray_map->direction(point))) * ray_map->radius()
                       : glm::distance(point, sight.centre);
}

/// How much of the gas the sights clear away at a point, from 0 to 1.
float clearance(const std::vector<Sight>& sights, glm::dvec2 point, const RayMap* ray_map) {
  double kept = 1;
  for (const Sight& sight : sights) {
    const double grown = growth_of_clearer(sight);
    const double inside = smooth((kClearingReach - distance_to(sight, point, ray_map) / sight.radius) / 1.35);
    kept *= 1 - grown * inside * std::sqrt(sight.presence);
  }
  return float(1 - kept);
}

/// In a galaxy, a sight does not sit in a cleared circle. It thins only the gas that would cover its middle,
/// in x, and a nebula draws more gas around its outskirts, in y, so that it seems to grow out of it.
glm::vec2 embedding(const std::vector<Sight>& sights, glm::dvec2 point, const RayMap* ray_map) {
  double kept = 1;
  double gathered = 0;
  for (const Sight& sight : sights) {
    const double grown = growth_of_clearer(sight) * std::sqrt(sight.presence);
    const double radii = distance_to(sight, point, ray_map) / sight.radius;
    kept *= 1 - grown * smooth(((sight.gathers_gas ? 1.15 : 1.3) - radii) / 0.75);
    if (sight.gathers_gas)
      gathered =
          std::max(gathered, grown * smooth((kClearingReach - radii) / 0.8) * smooth((radii - 0.5) / 0.5));
  }
  return {1 - kept, 0.13 * gathered};
}

}  // namespace

std::vector<const Layer*> layers_that_clear(const Scene& scene, const Layer& layer) {
  std::vector<const Layer*> found;
  if (layer.as<Nebula>()->clearing == 0) return found;
  // Only the layers behind the nebula count. The gas does not hide the sights that are in front of it.
  for (const Layer* other = scene.layers.data(); other != &layer; ++other) {
    if (other->scatter() != nullptr && other->as<Pictures>() == nullptr && other->visible &&
        other->opacity > 0 && other->parallax == layer.parallax && other != scene.galaxies_around(layer))
      found.push_back(other);
  }
  return found;
}

bool LocalStyleMap::needed(const Scene& scene, const Layer& layer) {
  return scene.variety > 0 || layer.mask.used() || layer.as<Nebula>()->clearing > 0 ||
         GasOfGalaxies::applies(scene, layer);
}

const PaletteRing& LocalStyleMap::ring_for(const Nebula& nebula) {
  constexpr size_t kRingsKept = 8;
  const Nebula key{.style = nebula.style,
                   .color = nebula.color,
                   .band = {},
                   .second_color = nebula.second_color,
                   .hot_color = nebula.hot_color};
  for (const auto& [known, ring] : rings_) {
    if (known == key) return ring;
  }
  if (rings_.size() == kRingsKept) rings_.erase(rings_.begin());
  return rings_.emplace_back(key, PaletteRing(key)).second;
}

void LocalStyleMap::prepare(const gl::Program& program, const Frame& frame, const Layer& layer,
                            const Rect& rect, const GasOfGalaxies* galaxies) {
  // The map's texel size does not depend on the tile, so that tiles agree. Nor does it depend on the size of
  // the picture, unless the picture's own pixels are coarser still.
  const bool has_fine_edges = layer.mask.shape == Mask::Shape::kImage ||
                              (layer.mask.used() && layer.mask.softness * layer.mask.radius < 0.08);
  const double step = has_fine_edges ? 1.0 / 192 : kUsualStep;
  const Nebula& nebula = *layer.as<Nebula>();
  Grid grid = Grid::covering(rect, std::max(step, frame.grid.step));
  // For a width that is a power of two, a software renderer would compile the nebula's shader again.
  grid.size.x |= 1;
  const PaletteRing& ring = ring_for(nebula);
  const std::vector<Sight> sights = clearers(frame, layer, grid.rect());
  const LayerView layer_view = frame.layer_view(layer);
  const RayMap* ray_map = frame.ray_map;
  ray_map != nullptr ? regions_.prepare_sphere(layer_view, ray_map->radius())
                     : regions_.prepare(layer_view, frame.moving() ? grid.rect().grown(0.25) : grid.rect());

  // Regions are far larger than the view, so a moving frame interpolates them along each row.
  constexpr size_t kStride = 8;
  std::array<RegionStyle, 2> ends;
  const auto style_at = [&](size_t column, glm::dvec2 point) {
    if (ray_map != nullptr) return regions_.toward(ray_map->direction(point), ray_map->radius());
    if (!frame.moving() || grid.step > kUsualStep) return regions_.at(point);
    if (column % kStride == 0)
      ends = {column == 0 ? regions_.at(point) : ends[1],
              regions_.at(point + glm::dvec2(kStride * grid.step, 0))};
    return RegionStyle::between(ends[0], ends[1], float(column % kStride) / kStride);
  };
  const size_t pane = size_t(grid.size.x) * size_t(grid.size.y);
  texels_.resize(kStylePanes * pane);
  for (size_t texel = 0; texel < pane; ++texel) {
    const glm::dvec2 point =
        (grid.first + glm::dvec2(texel % size_t(grid.size.x), texel / size_t(grid.size.x)) + 0.5) * grid.step;
    const RegionStyle style = style_at(texel % size_t(grid.size.x), point);
    const PaletteRing::Lights lights = ring.at(style.palette);
    GasStyle gas;
    if (galaxies != nullptr) gas = galaxies->at(point);
    const glm::vec2 parting =
        float(nebula.clearing) * (galaxies != nullptr ? embedding(sights, point, ray_map)
                                                      : glm::vec2(clearance(sights, point, ray_map), 0));
    texels_[texel] = {glm::mix(lights[0], gas.color, gas.own_share),
                      style.coverage + gas.coverage + parting.y};
    texels_[pane + texel] = {glm::mix(lights[1], gas.second_color, gas.own_share), style.dust + gas.dust};
    texels_[2 * pane + texel] = {glm::mix(lights[2], gas.hot_color, gas.own_hot_share), parting.x};
    texels_[3 * pane + texel] = {float(1 - layer_view.unmasked(point)), gas.glow, gas.absorption,
                                 gas.filaments};
    texels_[4 * pane + texel] = {gas.star_clouds * float(nebula.star_clouds), gas.mottling};
  }
  const glm::ivec2 size(grid.size.x, kStylePanes * grid.size.y);
  texture_.reshape(size, GL_RGBA32F);
  program.set_texture("local_style_map", 0, texture_.texture());
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.x, size.y, GL_RGBA, GL_FLOAT, texels_.data());
  program.set("local_style_mapping",
              glm::vec4(1.0 / grid.step / glm::dvec2(size), -grid.first / glm::dvec2(size)));
}

}  // namespace sky
