// While bodies move and the user only watches, they are as sharp as in the settled picture.
#include "app/sky_view.hpp"
#include "catalogue/family_tree.hpp"
#include "direction/riding.hpp"
#include "formats/overrides.hpp"
#include "gl_test.hpp"
#include "universe_support.hpp"

namespace sky {
namespace {

constexpr glm::ivec2 kOddSize{241, 135};

/// Only the pixels within the globe of a framed planet, even of one that has rings.
Picture middle_of(Picture picture) {
  constexpr int kHalfSide = 16;
  std::vector<glm::vec4> pixels;
  for (int y = -kHalfSide; y < kHalfSide; ++y) {
    for (int x = -kHalfSide; x < kHalfSide; ++x)
      pixels.emplace_back(picture.at(picture.size.x / 2 + x, picture.size.y / 2 + y), 1);
  }
  picture.size = glm::ivec2(2 * kHalfSide);
  picture.pixels = std::move(pixels);
  return picture;
}

/// Rides with a planet for a few frames, and compares each with the settled picture.
template <class Fixture>
class Watching : public Fixture {
 protected:
  void SetUp() override { scene.view = planet.view; }

  Picture show() {
    const gl::Canvas window = this->canvas(kOddSize, GL_RGBA8);
    view.draw(scene, window, window, {.watching = true});
    return Picture(kOddSize);
  }
  void finish_frame() {
    while (!view.finished()) {
      if (view.can_refine()) view.refine();
    }
  }
  void pass(double seconds) {
    scene.view = Ride(scene).carry(scene.view, scene.time, scene.time + seconds);
    scene.time += seconds;
  }
  void expect_sharp_frames(double seconds, double least_psnr) {
    for (int frame = 0; frame < 3; ++frame) {
      pass(seconds);
      show();
      finish_frame();
      const Picture shown = show();
      const Picture exact = this->settled(scene, {kOddSize});
      const double of_planet = psnr(middle_of(shown), middle_of(exact));
      this->RecordProperty("psnr", std::to_string(of_planet));
      EXPECT_GT(of_planet, least_psnr) << frame;
      // The gas behind slides by parts of a pixel, and is interpolated for that.
      EXPECT_GT(psnr(shown, exact), 38) << frame;
    }
    EXPECT_TRUE(notices.list().empty());
  }

  Scene scene = load_preset("cosmos");
  Landmark planet = parent_of(scene, nearest_of(scene, Family::kMoon)).value();
  OffscreenRenderer offscreen{this->shaders, this->maps};
  Notices notices;
  SkyView view{this->shaders, offscreen, notices};
};

using WatchingOnCpu = Watching<GlTest>;
using WatchingOnGpu = Watching<GpuTest>;

TEST_F(WatchingOnCpu, ATurningPlanetIsAsSharpAsAStillOne) {
  // The pace is not known until time has moved twice.
  for (int frame = 0; frame < 2; ++frame, pass(0.6)) show();
  expect_sharp_frames(0.6, 55);  // Frames that are so far apart are painted directly.
}

TEST_F(WatchingOnCpu, FramesInQuickSuccessionTurnSharpAndEachPaintsOnlyAPartOfThePlanet) {
  if (!gl::capabilities().software) GTEST_SKIP() << "a GPU paints every body in every frame";
  scene = load_preset("home-world");
  for (const char* setting : {"world.class=barren", "moon.visible=false", "nebula.visible=false"})
    apply_setting(scene, setting);
  double coarse = 0;
  for (int frame = 0; frame < 8; ++frame) {
    pass(0.04);
    const gl::Canvas window = canvas(kOddSize, GL_RGBA8);
    view.draw(scene, window, window, {});
    const Picture shown(kOddSize);
    coarse = psnr(middle_of(shown), middle_of(settled(scene, {kOddSize})));
  }
  GLint texels = 0;
  const Intercept<glDrawArraysInstanced> count([&](auto real, auto... arguments) {
    GLint program = 0;
    std::array<GLint, 4> viewport{};
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    glGetIntegerv(GL_VIEWPORT, viewport.data());
    const bool is_impostor = glGetUniformLocation(GLuint(program), "second_image") >= 0;
    if (!is_impostor) texels = std::max(texels, viewport[2] * viewport[3]);
    real(arguments...);
  });
  for (int frame = 0; frame < 100; ++frame) {
    if (frame == 60) texels = 0;
    pass(0.04);
    show();
  }
  EXPECT_GT(texels, 0);
  EXPECT_LT(texels, kOddSize.x * kOddSize.y / 8);
  EXPECT_TRUE(view.finished());
  const Picture shown = show();
  EXPECT_GT(psnr(middle_of(shown), middle_of(settled(scene, {kOddSize}))), coarse + 6);
}

TEST_F(WatchingOnGpu, ATurningPlanetIsSharpAtOnce) {
  show();
  EXPECT_TRUE(view.finished());
  expect_sharp_frames(0.3, 55);
}

TEST_F(GlTest, TimeAloneRepaintsNothingWhileNoBodyShows) {
  Scene scene = load_preset("cosmos");
  for (const double zoom : {-3, -14}) {
    scene.view.zoom = zoom;
    // After a zoom, the caches take some frames to paint themselves again with finer texels.
    for (int frame = 0; frame < 20; ++frame) moving(scene, kOddSize);
    const Picture before = moving(scene, kOddSize);
    int draws = 0;
    const Intercept<glDrawArraysInstanced> counter{[&](auto real, auto... arguments) {
      ++draws;
      real(arguments...);
    }};
    moving(scene, kOddSize);
    const int usual = std::exchange(draws, 0);
    scene.time += 5;
    EXPECT_LE(largest_difference(moving(scene, kOddSize), before), kOneLevel);
    EXPECT_EQ(draws, usual);
  }
}

}  // namespace
}  // namespace sky
