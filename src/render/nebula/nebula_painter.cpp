#include "render/nebula/nebula_painter.hpp"

#include <glm/geometric.hpp>

#include "render/nebula/nebula_octaves.hpp"

namespace sky {
namespace {

/// Sets the uniform arrays of common/noise.glsl. In a film that loops there are two skies, the present one
/// and the one a loop earlier, and the second one's octaves start at index kMaxOctaves.
void set_octaves(const gl::Program& program, std::span<const NebulaOctaves> skies) {
  constexpr size_t kMaxOctaves = glsl::kMaxOctaves;
  std::vector<glm::vec4> placements;
  std::vector<glm::uvec4> identities;
  std::vector<glm::vec4> periods;
  std::vector<glm::vec4> weights;
  for (size_t sky = 0; sky < skies.size(); ++sky) {
    for (auto* list : {&placements, &periods, &weights}) list->resize(sky * kMaxOctaves);
    identities.resize(sky * kMaxOctaves);
    for (const NoiseGrid& grid : skies[sky].grids) {
      placements.emplace_back(grid.origin, grid.frequency);
      identities.emplace_back(grid.cell, grid.salt, 0);
      periods.emplace_back(grid.period, 0, 0);
    }
    weights.insert(weights.end(), skies[sky].weights.begin(), skies[sky].weights.end());
    program.set(sky == 0 ? "octaves" : "earlier_octaves", int(skies[sky].grids.size()));
  }
  program.set("placement", placements);
  program.set("identity", identities);
  program.set("period", periods);
  program.set("weights", weights);
}

/// The weights of the present noise and of the noise one loop earlier, which keep the variance of their sum.
/// Unrelated noises need weights whose squares add up to 1, and identical noises need weights that add up to
/// 1 themselves. A short loop lies in between, so the two noises' correlation is estimated from how far apart
/// they are. Without that, the contrast would swell in the middle of the loop.
glm::dvec2 loop_weights(const Nebula& nebula, const LayerView& layer_view) {
  const Loop& loop = layer_view.loop.value();
  const double cells =
      glm::length(glm::clamp(layer_view.view.locate(loop.earlier_view.x, loop.earlier_view.y), -1e3, 1e3)) *
      layer_view.parallax * nebula.scale / kReferenceAspect;
  const double apart = cells + std::abs(loop.earlier_view.zoom - layer_view.view.zoom) +
                       nebula.drift * std::abs(loop.earlier_time - layer_view.time);
  const double likeness = std::exp(-3 * apart);
  const glm::dvec2 weights(1 - loop.progress, loop.progress);
  return weights / std::sqrt(glm::dot(weights, weights) + 2 * likeness * weights.x * weights.y);
}

void set_band(const gl::Program& program, const Band& band, const LayerView& layer_view,
              const RayMap* ray_map) {
  const ParallelBands bands(layer_view, band.angle);
  if (ray_map != nullptr) program.set("band.pole", glm::vec3(GreatCircle(bands, ray_map->radius()).pole()));
  program.set("band.amount", band.amount);
  program.set("band.gradient", glm::vec2(bands.gradient));
  program.set("band.phase", bands.phase);
  program.set("band.midway", bands.midway);
  program.set("band.sharpness", std::pow(glm::length(bands.gradient) * band.width, -2));
}

bool has_fine_threads(const Nebula& nebula) {
  return nebula.style == Nebula::Style::kFilament && nebula.filaments > 0.9;
}

void set_classic(const gl::Program& program, const Nebula& nebula) {
  program.set("color", glm::vec3(nebula.color));
  program.set("density", nebula.density);
  program.set("falloff", nebula.falloff);
}

void set_filament(const gl::Program& program, const Nebula& nebula) {
  program.set("stated_colors", std::array{to_linear(nebula.color), to_linear(nebula.second_color),
                                          to_linear(nebula.hot_color)});
  program.set("color_balance", nebula.color_balance);
  program.set("coverage", nebula.coverage);
  program.set("contrast", nebula.contrast);
  program.set("filaments", nebula.filaments);
  program.set("warp", nebula.warp);
  program.set("dust", nebula.dust);
  program.set("dust_opacity", nebula.dust_opacity);
  program.set("rim", nebula.rim);
}

bool loops(const Layer& layer, const LayerView& layer_view) {
  return layer_view.cross_fades() || (layer_view.loop && layer.animated());
}

const gl::Program& program_for(Shaders& shaders, const Frame& frame, const Layer& layer) {
  const Nebula& nebula = *layer.as<Nebula>();
  const LayerView layer_view = frame.layer_view(layer);
  const bool classic = nebula.style == Nebula::Style::kClassic;
  return shaders.screen(classic ? "nebula/classic.frag" : "nebula/filament.frag",
                        define_if(layer_view.repeats(), "REPEATS") +
                            define_if(LocalStyleMap::needed(frame.scene, layer), "LOCAL_STYLE") +
                            define_if(GasOfGalaxies::applies(frame.scene, layer), "IN_GALAXIES") +
                            define_if(loops(layer, layer_view), "LOOPS") +
                            define_if(!classic && nebula.dust == 0, "NO_DUST") +
                            define_sphere(frame.ray_map));
}

}  // namespace

void NebulaPainter::prepare(Shaders& shaders, const Frame& frame, const Layer& layer, GLenum /*format*/) {
  program_for(shaders, frame, layer);
}

bool NebulaPainter::is_blank(const Frame& frame, const Layer& layer, const Rect& rect) const {
  return GasOfGalaxies::applies(frame.scene, layer) &&
         GasOfGalaxies(frame, layer, rect.grown(2 * LocalStyleMap::kUsualStep)).empty();
}

std::optional<FieldTraits> NebulaPainter::traits(const Layer& layer) const {
  const auto* nebula = layer.as<Nebula>();
  if (nebula == nullptr) return std::nullopt;
  const bool classic = nebula->style == Nebula::Style::kClassic;
  FieldTraits traits;
  traits.backdrop = true;
  traits.reddening = !classic && nebula->dust > 0 ? nebula->reddening : 0;
  traits.smoothness = classic ? 1.5 : 1;
  if (has_fine_threads(*nebula)) traits.finer_in_parts = 0.8;
  traits.starlight = nebula->starlight;
  return traits;
}

gl::Canvas NebulaPainter::paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
                                const gl::Canvas& piece) {
  const Nebula& nebula = *layer.as<Nebula>();
  const LayerView layer_view = frame.layer_view(layer);
  const bool classic = nebula.style == Nebula::Style::kClassic;
  const bool varied = LocalStyleMap::needed(frame.scene, layer);
  const bool in_galaxies = GasOfGalaxies::applies(frame.scene, layer);
  const gl::Program& program = program_for(shaders, frame, layer);
  if (frame.ray_map != nullptr) frame.ray_map->send(program);
  const Rect rect = grid.part(piece).rect();
  std::optional<GasOfGalaxies> galaxies;
  if (in_galaxies)
    galaxies.emplace(frame, layer, rect.grown(2 * std::max(LocalStyleMap::kUsualStep, frame.grid.step)));
  if (galaxies && galaxies->empty()) return {};
  if (varied) local_style_.prepare(program, frame, layer, rect, galaxies ? &*galaxies : nullptr);
  set_grid(program, grid);
  // Threads gain more from their finest octave than they lose by its aliasing.
  const double finest = frame.moving() && has_fine_threads(nebula) ? 0.75 * grid.step : grid.step;
  std::vector skies{nebula_octaves(nebula, layer_view, finest)};
  if (loops(layer, layer_view)) {
    skies.push_back(nebula_octaves(nebula, layer_view.one_loop_earlier(), finest));
    program.set("loop_weights", glm::vec2(loop_weights(nebula, layer_view)));
  }
  set_octaves(program, skies);
  set_band(program, nebula.band, layer_view, frame.ray_map);
  program.set("brightness", nebula.brightness);
  classic ? set_classic(program, nebula) : set_filament(program, nebula);
  piece.bind();
  shaders.draw_screen();
  return piece;
}

}  // namespace sky
