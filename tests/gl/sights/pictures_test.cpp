// One scene gives one picture: in tiles, at any size, by either way of drawing dots, and repeated.
#include "gl_test.hpp"

namespace sky {
namespace {

using Pictures = GlTest;

Scene every_layer() {
  Scene scene = load_preset("default");
  for (const Layer& layer : layer_types()) scene.layers.push_back(layer);
  scene.layers.push_back(scene_of("nebula", {"style=classic", "blend=screen"}).layers[0]);
  apply_setting(scene, "star_map.heat_map=0.3");
  return scene;
}

TEST_F(Pictures, TilesEqualOneWholePicture) {
  const Scene scene = every_layer();
  for (const bool tileable : {false, true}) {
    const Shot shot{.size = {333, 211}, .tileable = tileable};
    const Picture whole = settled(scene, shot);
    target.clear();
    for (int y = 0; y < shot.size.y; y += 70) {
      for (int x = 0; x < shot.size.x; x += 110) {
        renderer.draw_settled(scene, shot, {x, y},
                              {target.canvas().framebuffer,
                               glm::min(glm::ivec2(110, 70), shot.size - glm::ivec2(x, y)),
                               {x, y}});
      }
    }
    EXPECT_LE(largest_difference(Picture(shot.size), whole), kOneLevel);
  }
}

TEST_F(Pictures, SteadinessSpreadsLightAndKeepsItAtAnySize) {
  const Scene steady = scene_of("parallax_stars", {"steadiness=1"});
  for (const glm::ivec2 size : {glm::ivec2(640, 360), {400, 1080}, {400, 2160}})
    EXPECT_NEAR(linear(steady, size).mean() / linear(scene_of("parallax_stars"), size).mean(), 1, 0.01);
}

TEST_F(Pictures, FourKScaledDownMatches1080p) {
  for (const char* preset : {"default", "classic", "deep-field"}) {
    const Picture small = linear(load_preset(preset), {480, 1080});
    const Picture large = linear(load_preset(preset), {960, 2160});
    const double error = small.mean([&](int x, int y) {
      const glm::dvec3 sum = large.at(2 * x, 2 * y) + large.at(2 * x + 1, 2 * y) +
                             large.at(2 * x, 2 * y + 1) + large.at(2 * x + 1, 2 * y + 1);
      return Picture::level(sum / 4.0 - small.at(x, y));
    });
    EXPECT_LT(error / small.mean(), 0.03) << preset;
  }
}

TEST_F(Pictures, EveryLayerTypeRepeatsWithNoSeamAndNoMirror) {
  std::vector<Scene> scenes{scene_of("nebula", {"style=classic"}),
                            scene_of("nebula", {"band=1"}),
                            scene_of("point_stars", {"clustering=1", "band=1"}),
                            scene_of("sun", {"x=0.2", "y=0.47"}),
                            scene_of("star_map", {"span=3"}),
                            scene_of("star_map", {"heat_map=1", "replay=0.2", "x=0.2", "y=0.3"}),
                            load_preset("default")};
  for (const char* type : {"fractal_stars", "parallax_stars", "halo_stars", "star_nest"})
    scenes.push_back(scene_of(type));
  for (const Scene& scene : scenes) {
    for (const glm::ivec2 size : {glm::ivec2(240, 120), glm::ivec2(100, 180)}) {
      // The renderer can draw beyond the picture's edge. What lies just there must be the opposite edge.
      const Shot shot{.size = size, .output = Output::kLinear, .tileable = true};
      renderer.draw_settled(scene, shot, {0, 0}, canvas(size + 2, GL_RGBA32F));
      const Picture picture(size + 2);
      const double seam = picture.mean([&](int x, int y) {
        return Picture::level(picture.at(x, y) - picture.at(x % size.x, y % size.y));
      });
      const double readback = picture.mean([&](int x, int y) {
        return Picture::level(picture.at(x, y) - picture.at(std::abs(size.x - 1 - x), y));
      });
      const double border_share = 1 - double(size.x * size.y) / double(picture.pixels.size());
      EXPECT_LT(seam / border_share, 0.02 * picture.mean()) << scene.layers[0].name;
      EXPECT_GT(readback, 0.1 * picture.mean()) << scene.layers[0].name;
    }
  }
}

TEST_F(Pictures, StraightAlphaOverBlackIsTheOpaquePictureAndHasNoDarkFringe) {
  const Scene scene = load_preset("fractal");
  const Picture opaque = settled(scene, {{480, 270}});
  Picture clear = settled(scene, {.size = {480, 270}, .transparent = true});
  EXPECT_GT(clear.mean([&](int x, int y) { return clear.pixels[size_t(y * 480 + x)].a == 0 ? 1 : 0; }), 0.8);
  for (glm::vec4& pixel : clear.pixels) {
    ASSERT_GT(std::max({pixel.r, pixel.g, pixel.b}), 0.49);
    pixel = {glm::vec3(pixel) * pixel.a, 1};
  }
  EXPECT_LE(largest_difference(clear, opaque), 1.5 * kOneLevel);
}

}  // namespace
}  // namespace sky
