#include "check/sample_painter.hpp"

#include "export/picture_job.hpp"
#include "render/sights/surface_mapper.hpp"
#include "sights/resolved_scene.hpp"

namespace sky {

gl::Canvas SamplePainter::blank_canvas() {
  target_.reshape(Sample::kSize, GL_RGBA8);
  gl::draw_plainly();
  target_.clear();
  return target_.canvas();
}

Miniature SamplePainter::read_canvas() const {
  std::vector<uint8_t> pixels;
  target_.canvas().bind();
  read_pixels(Sample::kSize, Output::kDisplay8, pixels);
  return {pixels, Sample::kSize};
}

Miniature SamplePainter::surface_map(const Scene& scene) {
  const Layer& layer = scene.layers.front();
  const Sight world = sights_of(view_of(scene, layer), {.rect = Rect(), .present_only = false}).at(0);
  std::vector<uint8_t> pixels;
  for (const glm::vec4 texel : SurfaceMapper().draw(shaders_, layer, world, SurfaceMap::kAlbedo,
                                                    Sample::kSize, {0, 0}, Sample::kSize)) {
    // This order of min and max turns a NaN into 0.
    for (const float value : {texel.r, texel.g, texel.b, texel.a})
      pixels.push_back(uint8_t(std::lround(255 * std::max(0.0F, std::min(value, 1.0F)))));
  }
  return {pixels, Sample::kSize};
}

Miniature SamplePainter::settled(const Sample& sample) {
  if (sample.subject == Sample::Subject::kSurfaceMap) return surface_map(sample.scene);
  renderer_.draw_settled(sample.scene, sample.shot, {0, 0}, blank_canvas());
  return read_canvas();
}

Miniature SamplePainter::moving(const Sample& sample) {
  constexpr int kFrames = 4;
  constexpr glm::dvec2 kPanAFrame(0.02, 0.013);
  constexpr double kSecondsAFrame = 1.0 / 60;
  // Finer than the viewer's usual caches, which would leave little to see of so small a picture.
  constexpr double kCoarseness = 1;
  renderer_.drop_caches();
  Scene scene = sample.scene;
  for (int frame = 1 - kFrames; frame <= 0; ++frame) {
    scene.time = sample.scene.time + frame * kSecondsAFrame;
    scene.view = sample.scene.view.panned(kPanAFrame * double(frame));
    // The first step also zooms, which makes the caches anew. The others scroll them.
    if (frame == 1 - kFrames) scene.view.zoom -= 0.02;
    renderer_.draw_moving(scene, kCoarseness, blank_canvas());
  }
  // A viewer keeps the picture of a landscape while its camera turns.
  if (sample.turns) {
    renderer_.set_live(true);
    for (const double turn : {-2, 0}) {
      scene.camera.heading = sample.scene.camera.heading + turn;
      renderer_.draw_moving(scene, kCoarseness, blank_canvas());
    }
    renderer_.set_live(false);
  }
  return read_canvas();
}

}  // namespace sky
