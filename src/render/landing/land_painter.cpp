#include "render/landing/land_painter.hpp"

namespace sky {

void LandPainter::set(Shaders& shaders, const LandDrawing& drawing, const Standpoint& standpoint,
                      const LandLight& light, const SceneClock& clock) {
  constexpr int kWeatherSide = 84;
  drawing_ = drawing;
  standpoint_ = standpoint;
  light_ = light;
  clock_ = clock;
  weather_.reshape(glm::ivec2(kWeatherSide), GL_RGBA16F);
  if (drawing.land().cloud_amounts == glm::vec2(0)) return weather_.clear();
  drawing.draw_weather(shaders, standpoint.clipmap->chart(), standpoint.place, weather_);
}

void LandPainter::paint(Shaders& shaders, const AirTables& air, const EyeProjection& projection,
                        const LandRequest& request, const gl::Canvas& piece) const {
  // Clouds and waves go round in circles, so that they can loop. The periods are in seconds.
  constexpr double kWindPeriod = 150, kWindRadius = 5, kSwellPeriod = 3, kSwellRadius = 0.8;
  const Land& land = drawing_.value().land();
  const gl::Program& program = drawing_->use(shaders, LandDrawing::Use::kDrawsPicture,
                                             standpoint_.clipmap->chart(), standpoint_.place);
  standpoint_.clipmap->send(program, standpoint_.place);
  air.send(program);
  light_.send(program);
  projection.send(program, glm::dmat3(1));
  program.set_texture("weather", 0, weather_.texture());
  program.set("eye_height", standpoint_.height);
  program.set("finest_level", standpoint_.finest_level);
  program.set("highest", land.highest);
  program.set("has_sea", int(land.has_sea));
  program.set("cloud_heights", land.cloud_heights);
  // The night sky is what one comes for, so the clouds thin after dusk.
  program.set("cloud_amounts",
              land.cloud_amounts * glm::vec2(1 - 0.4 * light_.night, 1 - 0.7 * light_.night));
  program.set("wind", glm::vec3(kWindRadius * unit_vector(clock_.lively_turns(kWindPeriod)), 0));
  program.set("swell", glm::vec3(0, kSwellRadius * unit_vector(clock_.lively_turns(kSwellPeriod))));
  program.set("least_stride", request.quality.least_stride);
  program.set("air_steps", request.quality.air_steps);
  program.set("cloud_octaves", request.quality.cloud_octaves);
  program.set("finest_detail", request.quality.finest_detail);
  program.set("fringe", request.quality.fringe);
  program.set("presence", request.presence);
  program.set("highlight", request.is_linear ? 1e9 : 2.6);
  program.set("distances", request.distances);
  program.set("draws_sky", int(request.draws_sky));
  program.set("draws_shadow", int(request.draws_shadow));
  piece.bind();
  shaders.draw_screen();
}

bool prepare_landscape(Shaders& shaders, const LandDrawing& drawing, GLenum format) {
  return drawing.prepare(shaders, [format](const LandDrawing& own) {
    constexpr int kSide = 20;
    Shaders own_shaders;
    Clipmap clipmap(kSide);
    clipmap.update(own_shaders, own, {0, 0, 1}, 0, std::nullopt);
    AirTables air;
    air.update(own_shaders, own.land().air);
    LandPainter painter;
    painter.set(own_shaders, own, {&clipmap, {0, 0}, own.land().highest}, {}, {});
    gl::Target target;
    target.reshape({6, 6}, format);
    painter.paint(own_shaders, air, {{}, {.size = target.size()}}, {}, target.canvas());
  });
}

}  // namespace sky
