#include "render/nebula/nebula_painter.hpp"

#include <glm/geometric.hpp>

#include "render/nebula/nebula_octaves.hpp"

namespace sky {
namespace {

void set_octaves(const gl::Program& program, const NebulaOctaves& octaves) {
  std::vector<glm::vec4> placements;
  std::vector<glm::uvec4> identities;
  std::vector<glm::vec4> periods;
  for (const NoiseGrid& grid : octaves.grids) {
    placements.emplace_back(grid.origin, grid.frequency);
    identities.emplace_back(grid.cell, grid.salt, 0);
    periods.emplace_back(grid.period, 0, 0);
  }
  program.set("octaves", int(octaves.grids.size()));
  program.set("placement", placements);
  program.set("identity", identities);
  program.set("period", periods);
  program.set("weights", octaves.weights);
}

void set_band(const gl::Program& program, const Band& band, const Vantage& vantage) {
  const Lanes lanes(vantage, band.angle);
  program.set("band.amount", band.amount);
  program.set("band.gradient", glm::vec2(lanes.gradient));
  program.set("band.phase", lanes.phase);
  program.set("band.midway", lanes.midway);
  program.set("band.sharpness", std::pow(glm::length(lanes.gradient) * band.width, -2));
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

}  // namespace

std::optional<FieldTraits> NebulaPainter::traits(const Layer& layer) const {
  const auto* nebula = layer.as<Nebula>();
  if (nebula == nullptr) return std::nullopt;
  const bool classic = nebula->style == Nebula::Style::kClassic;
  FieldTraits traits;
  traits.backdrop = true;
  traits.reddening = !classic && nebula->dust > 0 ? nebula->reddening : 0;
  traits.smoothness = classic ? 1.5 : 1;
  traits.starlight = nebula->starlight;
  return traits;
}

gl::Canvas NebulaPainter::paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
                                const gl::Canvas& piece) {
  const Nebula& nebula = *layer.as<Nebula>();
  const Vantage vantage = frame.vantage(layer);
  const bool classic = nebula.style == Nebula::Style::kClassic;
  const bool varied = ClimateMap::needed(frame.scene, layer);
  const gl::Program& program =
      shaders.screen(classic ? "nebula/classic.frag" : "nebula/filament.frag",
                     define_if(vantage.repeats(), "REPEATS") + define_if(varied, "CLIMATE"));
  if (varied) climate_.prepare(program, frame, layer, grid.part(piece).region());
  set_grid(program, grid);
  set_octaves(program, nebula_octaves(nebula, vantage, grid.step));
  set_band(program, nebula.band, vantage);
  program.set("brightness", nebula.brightness);
  classic ? set_classic(program, nebula) : set_filament(program, nebula);
  piece.bind();
  shaders.draw_screen();
  return piece;
}

}  // namespace sky
