#include "render/nebula/nebula_pass.hpp"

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

const gl::Program& prepare(Shaders& shaders, const Nebula& nebula, const Vantage& vantage, double step) {
  const bool classic = nebula.style == Nebula::Style::kClassic;
  const gl::Program& program = shaders.screen(classic ? "nebula/classic.frag" : "nebula/filament.frag",
                                              define_if(vantage.repeats(), "REPEATS"));
  set_octaves(program, nebula_octaves(nebula, vantage, step));
  const Lanes lanes(vantage, nebula.band.angle);
  program.set("lanes", glm::vec4(lanes.gradient, lanes.phase, lanes.midway));
  program.set("band",
              glm::vec2(nebula.band.amount, std::pow(glm::length(lanes.gradient) * nebula.band.width, -2)));
  program.set("brightness", nebula.brightness);
  if (classic) {
    program.set("color", glm::vec3(nebula.color));
    program.set("density", nebula.density);
    program.set("falloff", nebula.falloff);
    return program;
  }
  program.set("color", to_linear(nebula.color));
  program.set("second_color", to_linear(nebula.second_color));
  program.set("hot_color", to_linear(nebula.hot_color));
  program.set("color_balance", nebula.color_balance);
  program.set("coverage", nebula.coverage);
  program.set("contrast", nebula.contrast);
  program.set("filaments", nebula.filaments);
  program.set("warp", nebula.warp);
  program.set("dust", nebula.dust);
  program.set("dust_opacity", nebula.dust_opacity);
  program.set("rim", nebula.rim);
  return program;
}

}  // namespace

void draw_nebula(Shaders& shaders, const Nebula& nebula, const Vantage& vantage, const Grid& grid) {
  prepare(shaders, nebula, vantage, grid.step).set("grid", grid.uniform());
  shaders.draw_screen();
}

void NebulaCache::update(Shaders& shaders, const Nebula& nebula, const Vantage& vantage, const Region& region,
                         double step) {
  constexpr double kFarthestTexel = 1e8;
  glm::dvec2 anchor = vantage.view.locate(anchor_.view.x, anchor_.view.y) * vantage.parallax;
  const Region with_margin = region.grown(4 * step);
  const glm::ivec2 size = Grid::covering(with_margin, step).size;
  const bool same_sky = nebula == nebula_ && vantage.salt == anchor_.salt &&
                        vantage.parallax == anchor_.parallax && vantage.view.zoom == anchor_.view.zoom &&
                        (nebula.drift == 0 || vantage.time == anchor_.time);
  if (!same_sky || step != window_.step || !texture_.holds(size) ||
      glm::length(anchor) > kFarthestTexel * step) {
    texture_.reset(size, GL_RGBA16F);
    nebula_ = nebula;
    anchor_ = vantage;
    anchor = {0, 0};
  }
  window_ = Grid::covering(region, step, anchor);
  const gl::Program& program = prepare(shaders, nebula, vantage, step);
  field_ = texture_.cover(Grid::covering(with_margin, step, anchor), anchor,
                          [&](const Grid& grid, const gl::Canvas& piece) {
                            piece.bind();
                            program.set("grid", grid.uniform());
                            shaders.draw_screen();
                          });
}

}  // namespace sky
