// While bodies move and the user only watches, they are as sharp as in the settled picture.
#include "app/sky_view.hpp"
#include "catalogue/family_tree.hpp"
#include "direction/riding.hpp"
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
  void expect_sharp_frames() {
    for (int frame = 0; frame < 3; ++frame) {
      pass(0.3);
      show();
      finish_frame();
      const Picture shown = show();
      const Picture exact = this->settled(scene, {kOddSize});
      const double of_planet = psnr(middle_of(shown), middle_of(exact));
      this->RecordProperty("psnr", std::to_string(of_planet));
      EXPECT_GT(of_planet, 55) << frame;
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
  expect_sharp_frames();
  if (!gl::capabilities().software) return;
  // Until the next frame is complete, the last stays on show.
  const Picture last = show();
  pass(1);
  EXPECT_EQ(largest_difference(show(), last), 0);
}

TEST_F(WatchingOnGpu, ATurningPlanetIsSharpAtOnce) {
  show();
  EXPECT_TRUE(view.finished());
  expect_sharp_frames();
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
