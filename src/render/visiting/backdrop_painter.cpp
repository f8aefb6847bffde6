#include "render/visiting/backdrop_painter.hpp"

#include "render/sights/sight_quad.hpp"
#include "sights/kinds/galaxy.hpp"
#include "world/shader_constants.hpp"

namespace sky {

void BackdropPainter::set_sky(const SystemSky& sky, const std::optional<PlaceInGalaxy>& place) {
  scene_ = sky.backdrop;
  place_ = place;
}

void BackdropPainter::paint_band(const PlaceInGalaxy& place) {
  const Galaxy galaxy(*scene_.layers[place.layer].as<Galaxies>(), place.galaxy.id);
  ShaderValues values;
  values.add("distance_", place.distance);
  values.add("height", place.height);
  values.add("bulge_radius", galaxy.bulge_radius);
  values.add("bulge_light", galaxy.bulge_light);
  values.add("bulge_roundness", std::max(galaxy.bulge_roundness, 0.4));
  values.add("disc_light", galaxy.disc_light > 0 ? 1 : 0);
  const double young = std::clamp(galaxy.young_light, 0.15, 1.3);
  values.add("young_light", young);
  values.add("dust", std::clamp(galaxy.dust, 0.0, 1.3));
  values.add("knots", std::min(galaxy.knots, 1.5) * (0.6 + place.gas));
  // From within, the stars of a galaxy look paler than a telescope's picture of it does.
  const auto paler = [](glm::vec3 color) { return glm::mix(color, glm::vec3(color.g), 0.12F); };
  values.add("old_color", paler(galaxy.old_color));
  values.add("young_color", paler(galaxy.young_color));
  values.add("knot_color", galaxy.knot_color);
  // The eye adapts to the stars nearby, which are far denser toward the core.
  values.add("gain", galaxy.disc_light > 0
                         ? 0.45 / (0.14 + 0.12 * young + 2.1 * std::exp(-place.distance / 0.28) +
                                   2.5 * galaxy.bulge_light * std::exp(-place.distance / galaxy.bulge_radius))
                         : 0.8);
  Sight sight = place.galaxy;
  sight.id = place.salt;
  sight.presence = place.within;

  const gl::Program& program = shaders_.use(kSightQuadShader, "visiting/galaxy_band.frag",
                                            values.declaration() + "#define PERSPECTIVE\n");
  EyeProjection({}, ray_map_.grid(), &ray_map_).send(program, place.axes);
  program.set("purpose", glsl::kDrawsPicture);
  program.set("eye", glm::vec3(0, 0, 1));
  galaxy_.canvas().bind();
  blend_over_field();
  draw_sight_quad(program, sight, values);
  glDisable(GL_BLEND);
}

void BackdropPainter::paint_whole_galaxy(const PlaceInGalaxy& place) {
  constexpr double kAngularRadius = 0.62;
  Sight sight = place.galaxy;
  sight.presence = 0.6 * (1 - place.within);
  sight.radius = kAngularRadius * ray_map_.radius();
  sight.tangent = TangentFrame().moved_to(with_z_reversed(place.toward_core()));
  ShaderValues values;
  const SightShader shader = kind_of(scene_.layers[place.layer])->paint(sight, values);
  batch_.add_wrapped(sight, shader, values, ray_map_);
  batch_.draw(shaders_, galaxy_.canvas(), &ray_map_);
}

void BackdropPainter::lay_over(const gl::Target& picture, const gl::Canvas& piece, const char* defines) {
  const gl::Program& program = shaders_.screen("visiting/backdrop.frag", defines);
  program.set_texture("image", 0, picture.texture());
  program.set("corner", glm::vec2(piece.corner));
  piece.bind();
  blend_over_field();
  shaders_.draw_screen();
  glDisable(GL_BLEND);
}

void BackdropPainter::paint(const SphereCamera& camera, glm::ivec2 size, glm::ivec2 corner,
                            const gl::Canvas& piece) {
  const Shot shot{.size = size, .output = Output::kLinear, .transparent = true, .sphere_camera = camera};
  if (place_) {
    Grid grid = shot.tile(corner, piece.size);
    grid.step *= camera.height();
    ray_map_.aim(camera, 1, grid);
    galaxy_.reshape(piece.size, GL_RGBA16F, gl::Sampling::kNearest);
    gl::clear_piece(galaxy_.canvas(), {0, 0, 0, 1});
    if (place_->within < 1) paint_whole_galaxy(*place_);
    if (place_->within > 0) paint_band(*place_);
    lay_over(galaxy_, piece, "#define HOLDS_TRANSMITTANCE\n");
  }
  gas_.reshape(piece.size, GL_RGBA16F, gl::Sampling::kNearest);
  draw_settled_(scene_, shot, corner, gas_.canvas());
  lay_over(gas_, piece, "");
}

}  // namespace sky
