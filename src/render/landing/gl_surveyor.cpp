#include "render/landing/gl_surveyor.hpp"

#include "render/landing/land_painter.hpp"

namespace sky {

bool GlSurveyor::prepare(const Scene& scene, const NearBody& body) {
  return !shaders_.prepares_in_background() ||
         prepare_landscape(shaders_, {scene, body, images_.of(scene.layers[body.layer])}, GL_RGBA16F);
}

GroundPatch GlSurveyor::ground_around(const Scene& scene, const NearBody& body, glm::dvec3 up, int level) {
  gl::draw_plainly();
  clipmap_.update(shaders_, {scene, body, images_.of(scene.layers[body.layer])}, up, level, std::nullopt);
  GroundPatch patch{.chart = clipmap_.chart(), .spacing = clipmap_.texel_of(level), .heights = {}};
  patch.heights = clipmap_.heights_of(level, patch.first);
  gl::check_errors();
  return patch;
}

double GlSurveyor::cloud_cover(const Scene& scene, const NearBody& body, glm::dvec3 up) {
  constexpr int kSide = 60, kOverhead = 4;
  gl::draw_plainly();
  weather_.reshape(glm::ivec2(kSide), GL_RGBA16F);
  const GroundChart chart(up);
  LandDrawing(scene, body, images_.of(scene.layers[body.layer]))
      .draw_weather(shaders_, chart, chart.place_of(up), weather_);
  std::array<glm::vec4, size_t{kOverhead} * kOverhead> texels{};
  glReadPixels((kSide - kOverhead) / 2, (kSide - kOverhead) / 2, kOverhead, kOverhead, GL_RGBA, GL_FLOAT,
               texels.data());
  double sum = 0;
  for (const glm::vec4& texel : texels) sum += texel.a;
  return sum / texels.size();
}

}  // namespace sky
