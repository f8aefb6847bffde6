#include "render/landing/land_painter.hpp"

namespace sky {
namespace {

/// Sets the uniforms of landing/clouds.glsl, apart from its map, and `swell`.
void send_weather(const gl::Program& program, const LandMoment& moment) {
  // Clouds and waves go round in circles, so that they can loop. The periods are in seconds.
  constexpr double kWindPeriod = 150, kWindRadius = 5, kSwellPeriod = 3, kSwellRadius = 0.8;
  const Land& land = moment.drawing.land();
  program.set("cloud_heights", land.cloud_heights);
  // The night sky is what one comes for, so the clouds thin after dusk.
  program.set("cloud_amounts",
              land.cloud_amounts * glm::vec2(1 - 0.5 * moment.light.night, 1 - 0.8 * moment.light.night));
  program.set("wind", glm::vec3(kWindRadius * unit_vector(moment.clock.lively_turns(kWindPeriod)), 0));
  program.set("swell", glm::vec3(0, kSwellRadius * unit_vector(moment.clock.lively_turns(kSwellPeriod))));
}

}  // namespace

const AirTables& LandPainter::air_of(Shaders& shaders, const Land& land) {
  air_.update(shaders, land.air);
  return air_;
}

void LandPainter::update_weather(Shaders& shaders, const LandMoment& moment) {
  constexpr int kWeatherSide = 60;
  const Standpoint& standpoint = moment.standpoint;
  const std::tuple wanted(moment.drawing.land(), standpoint.axes()[2], moment.clock.start,
                          moment.clock.progress);
  if (std::exchange(weather_of_, wanted) == wanted) return;
  weather_.reshape(glm::ivec2(kWeatherSide), GL_RGBA16F);
  if (moment.drawing.land().cloud_amounts.x == 0) return weather_.clear();
  moment.drawing.draw_weather(shaders, standpoint.clipmap->chart(), standpoint.place, weather_);
}

void LandPainter::paint(Shaders& shaders, const LandMoment& moment, const EyeProjection& projection,
                        const LandRequest& request, const gl::Canvas& piece) {
  const Land& land = moment.drawing.land();
  const LandQuality& quality = request.quality;
  air_of(shaders, land);
  if (!request.draws_shadow || !weather_of_) update_weather(shaders, moment);
  no_horizons_.clear();
  const bool is_looked_up = quality.is_quick && !request.draws_shadow &&
                            horizons_.fill_for(shaders, moment.drawing, moment.standpoint, projection);
  const bool has_bounds =
      request.is_large && quality.least_stride <= kSettledLand.least_stride && !request.draws_shadow;
  if (has_bounds) horizons_.fill_with_bounds(shaders, moment.drawing, moment.standpoint);
  const glm::ivec2 size = request.draws_shadow ? glm::max(hits_.size(), piece.size | 1)
                                               : gl::size_to_reserve(hits_.size(), piece.size) | 1;
  for (gl::Target* target : {&hits_, &shaded_, &reflections_})
    target->reshape(size, GL_RGBA32F, gl::Sampling::kNearest);

  // A pass draws either into one of those targets, or onto the piece.
  const auto draw = [&](const char* fragment, const std::string& defines, int leg, const gl::Target* target,
                        const std::vector<gl::Canvas>& boxes) {
    if (boxes.empty()) return;
    const gl::Program& program = moment.standpoint.use(shaders, moment.drawing, fragment, defines);
    air_.send(program);
    moment.light.send(program);
    send_weather(program, moment);
    projection.send(program, glm::dmat3(1), target != nullptr ? -piece.corner : glm::ivec2(0));
    (is_looked_up || has_bounds ? horizons_ : no_horizons_).send(program);
    program.set_texture("weather", 0, weather_.texture());
    program.set_texture("hits", 9, (target != &hits_ ? hits_ : shaded_).texture());
    program.set_texture("shaded", 10, (target != &shaded_ ? shaded_ : hits_).texture());
    program.set_texture("reflections", 11, (target != &reflections_ ? reflections_ : hits_).texture());
    program.set("piece_corner", glm::vec2(target != nullptr ? glm::ivec2(0) : piece.corner));
    program.set("leg", leg);
    program.set("least_stride", quality.least_stride);
    program.set("air_steps", quality.air_steps);
    program.set("cloud_octaves", quality.cloud_octaves);
    program.set("fringe", quality.fringe);
    program.set("distances", request.distances);
    program.set("presence", request.presence);
    program.set("highlight", request.is_linear ? 1e9 : 1.7);
    program.set("draws_sky", int(request.draws_sky));
    program.set("draws_shadow", int(request.draws_shadow));
    program.set("to_earlier_picture", request.to_earlier_picture);
    const gl::Canvas whole = target != nullptr ? target->canvas() : piece;
    if (target == nullptr) glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_ONE, GL_ONE);
    for (const gl::Canvas& box : boxes) {
      gl::Canvas{whole.framebuffer, box.size, whole.corner + box.corner}.bind();
      shaders.draw_screen();
    }
    glDisable(GL_BLEND);
  };
  const bool has_clouds = land.cloud_amounts != glm::vec2(0);
  draw("landing/trace.frag", define_if(is_looked_up, "QUICK"), glsl::kSkyLeg, &hits_, {{0, piece.size}});
  gl::clear_piece(piece, {0, 0, 0, float(1 - request.presence) * glsl::kTransmittanceScale});
  // These follow `own_leg` in landing/pass.glsl.
  wanted_.read(hits_, piece.size);
  draw("landing/veil.frag", define_if(has_clouds, "CLOUDS"), glsl::kSkyLeg, nullptr,
       wanted_.where([](const glm::vec4& hit) { return hit.x >= 0 && hit.y < 1; }));
  if (request.draws_shadow) return;
  const std::array legs{
      std::pair(glsl::kGroundLeg, wanted_.where([](const glm::vec4& hit) { return hit.y > 0; })),
      std::pair(glsl::kCrestLeg, wanted_.where([](const glm::vec4& hit) { return hit.w > 0; }))};
  for (const auto& [leg, boxes] : legs) {
    if (boxes.empty() || (leg == glsl::kCrestLeg && quality.fringe == 0)) continue;
    const bool mirrors = land.has_mirror && leg == glsl::kGroundLeg;
    if (mirrors) shaded_.clear();
    draw(nullptr, define_if(quality.is_quick, "QUICK"), leg, &shaded_, boxes);
    if (mirrors) {
      wanted_.read(shaded_, piece.size);
      draw("landing/mirror.frag", define_if(has_clouds && !quality.is_quick, "CLOUDS"), leg, &reflections_,
           wanted_.where([](const glm::vec4& shaded) { return shaded.a >= 1; }));
    }
    draw("landing/veil.frag",
         define_if(has_clouds && moment.standpoint.height > land.cloud_heights.x, "CLOUDS"), leg, nullptr,
         boxes);
  }
}

bool prepare_landscape(Shaders& shaders, const LandDrawing& drawing, GLenum format) {
  return drawing.prepare(shaders, [format](const LandDrawing& own) {
    constexpr int kSide = 20;
    Shaders own_shaders;
    Clipmap clipmap(kSide);
    clipmap.update(own_shaders, own, {0, 0, 1}, 0, std::nullopt);
    LandPainter painter;
    gl::Target target;
    const Eye level{.axes = {{1, 0, 0}, {0, 0, 1}, {0, -1, 0}}};
    for (const LandQuality& quality : {kQuickLand, kSettledLand}) {
      target.reshape({6, 6}, quality.is_quick ? format : GL_RGBA16F);
      painter.paint(own_shaders, {own, {&clipmap, {0, 0}, 1, 1}, {}, {}},
                    {level, {{-3, -3}, 0.1, target.size()}}, {quality}, target.canvas());
    }
  });
}

}  // namespace sky
