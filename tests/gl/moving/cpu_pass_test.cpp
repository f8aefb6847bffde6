// The software back end, beside the one that uses shaders alone.
#include <hwy/targets.h>

#include "gl_test.hpp"
#include "world/flight.hpp"

namespace sky {
namespace {

std::vector<Scene> scenes_with_every_stroke() {
  std::vector<Scene> scenes;
  for (const char* preset :
       {"default", "classic", "sunrise", "deep-field", "steady-parallax", "star-nest", "kali", "veil"})
    scenes.push_back(load_preset(preset));
  for (const char* blend : {"add", "screen", "multiply"}) {
    Scene& scene = scenes.emplace_back(load_preset("sunrise"));
    for (const size_t index : {2U, 3U}) apply_setting(scene, scene.layers[index].name + ".blend=" + blend);
    scene.image = {.exposure = 0.7, .saturation = 1.4, .tone_map = ToneMap::kSoft};
  }
  return scenes;
}

class CpuPass : public GlTest {
 protected:
  void SetUp() override {
    if (!gl::capabilities().software) GTEST_SKIP() << "a GPU never takes this path";
  }
  void TearDown() override { hwy::SetSupportedTargetsForTest(0); }

  Picture drawn(Renderer& own, Scene scene, glm::ivec2 size, bool in_motion) {
    if (!in_motion) own.draw_settled(scene, {size}, {0, 0}, canvas(size, GL_RGBA8));
    for (int frame = 0; in_motion && frame < 2; ++frame, scene.view = scene.view.panned({0.043, -0.021}))
      own.draw_moving(scene, kUsualCoarseness, canvas(size, GL_RGBA8));
    return Picture(size);
  }
};

TEST_F(CpuPass, IsWithinOneLevelOfTheShaders) {
  constexpr glm::ivec2 kOdd(331, 187);
  for (const Scene& scene : scenes_with_every_stroke()) {
    for (const bool in_motion : {false, true}) {
      Renderer on_cpu(shaders, maps);
      Renderer with_gl(shaders, maps, Renderer::BackEndChoice::kAlwaysGpu);
      EXPECT_LE(
          largest_difference(drawn(on_cpu, scene, kOdd, in_motion), drawn(with_gl, scene, kOdd, in_motion)),
          kOneLevel)
          << scene.seed << " with " << scene.layers.size() << " layers, moving: " << in_motion;
    }
  }
}

TEST_F(CpuPass, IsTheSameOnAProcessorWithoutAvx2) {
  for (const char* preset : {"sunrise", "star-nest"}) {
    std::vector<Picture> pictures;
    for (const int64_t target : hwy::SupportedAndGeneratedTargets()) {
      hwy::SetSupportedTargetsForTest(target | HWY_SCALAR | HWY_EMU128);
      Renderer own(shaders, maps);
      pictures.push_back(drawn(own, load_preset(preset), {203, 117}, true));
      EXPECT_LE(largest_difference(pictures.front(), pictures.back()), kOneLevel) << hwy::TargetName(target);
    }
    hwy::SetSupportedTargetsForTest(0);
    EXPECT_GT(pictures.size(), 1U);
  }
}

TEST_F(CpuPass, AZoomPaintsAPartEachFrameAndStaysCloseToTheSettledPicture) {
  constexpr glm::ivec2 kSize(640, 360);
  GLint most_texels = 0;
  GLint texels = 0;
  const Intercept<glDrawArrays> count([&](auto real, GLenum mode, GLint first, GLsizei vertices) {
    std::array<GLint, 4> viewport{};
    glGetIntegerv(GL_VIEWPORT, viewport.data());
    texels += viewport[2] * viewport[3];
    real(mode, first, vertices);
  });
  for (const double rate : {1.0 / 60, -1.0 / 60}) {
    Scene scene = load_preset("default");
    moving(scene, kSize);
    for (int frame = 0; frame < 14; ++frame) {
      scene.view = scene.view.zoomed_to(scene.view.zoom + rate, {0.3, 0.1});
      texels = 0;
      const Picture picture = moving(scene, kSize);
      most_texels = std::max(most_texels, texels);
      if (frame % 3 != 0) continue;
      Renderer fresh(shaders, maps);
      fresh.draw_moving(scene, kUsualCoarseness, canvas(kSize, GL_RGBA8));
      EXPECT_GT(psnr(picture, Picture(kSize)), 30) << frame;
    }
  }
  EXPECT_LT(most_texels, kSize.x * kSize.y / 9 / 2);
}

using MovingLimbs = GlTest;

TEST_F(MovingLimbs, AreAsSharpAsAtRest) {
  constexpr glm::ivec2 kSize(480, 480);
  Scene scene = scene_of("planets", {"arrangement=single", "rings=none", "atmosphere=0", "brightness=0"});
  scene.layers.insert(scene.layers.begin(), scene_of("sun", {"core_radius=0.2", "zoom=-1"}).layers[0]);
  scene.layers[0].blend = Blend::kAdd;
  const auto grey_pixels = [](const Picture& picture) {
    return picture.mean([&](int x, int y) { return std::abs(picture.at(x, y).g - 0.55) < 0.35 ? 1 : 0; });
  };
  moving(scene, kSize);
  scene.view = scene.view.panned({0.013, 0.007});
  EXPECT_LT(grey_pixels(moving(scene, kSize)), 1.7 * grey_pixels(settled(scene, {kSize})));
}

TEST_F(CpuPass, ASteadyFilmsFrameDependsOnItsNumberAlone) {
  const Scene start = load_preset("voyage");
  for (const double zoom_rate : {0.0, 0.5, -0.5}) {
    const Shot shot{.size = {480, 270}, .steady = SteadyMotion{start.view, zoom_rate / 30}};
    const auto frame = [&](int number) {
      Scene scene = start;
      scene.view = cruise(start.view, {0.4, -0.13}, zoom_rate, number / 30.0);
      return scene;
    };
    for (int number = 0; number < 6; ++number) settled(frame(number), shot);
    const Picture in_turn = settled(frame(6), shot);
    renderer.drop_caches();
    EXPECT_EQ(largest_difference(in_turn, settled(frame(6), shot)), 0);
    EXPECT_GT(psnr(in_turn, settled(frame(6), {shot.size})), 36) << zoom_rate;
  }
}

TEST_F(GpuTest, APanSendsOnlyTheStarsThatComeIntoView) {
  GLsizeiptr sent = 0;
  const Intercept<glBufferData> count(
      [&](auto real, GLenum kind, GLsizeiptr bytes, const void* data, GLenum use) {
        sent += bytes;
        real(kind, bytes, data, use);
      });
  Scene scene = load_preset("galactic-band");
  moving(scene, {160, 90});
  const GLsizeiptr whole = sent;
  for (int frame = 0; frame <= 40; ++frame) {
    if (frame == 1) sent = 0;
    scene.view = scene.view.panned({8.0 / 1080, 0});
    moving(scene, {160, 90});
  }
  EXPECT_LT(sent / 40, whole / 20);
}

TEST(Planes, GiveBackTheMemoryOfALargePicture) {
  Planes planes;
  planes.reshape({2000, 1000});
  EXPECT_GE(planes.bytes_held(), 32'000'000U);
  planes.reshape({1000, 500});
  EXPECT_GE(planes.bytes_held(), 8'000'000U);
  EXPECT_LT(planes.bytes_held(), 10'000'000U);
}

}  // namespace
}  // namespace sky
