// How a live wallpaper moves, and when it holds still.
#include "live/live_sky.hpp"

#include "live/pacing.hpp"
#include "platform/live/coverage.hpp"
#include "render/landing/gl_surveyor.hpp"
#include "visiting_support.hpp"

namespace sky {
namespace {

class LiveSkies : public testing::Test {
 protected:
  Shaders shaders;  // Neither makes a GL call until something lands.
  GlSurveyor surveyor{shaders};
};

TEST_F(LiveSkies, ADriftTakesSmallStepsAtAnyFrameRateAndStaysWithItsPlanet) {
  constexpr double kStep = 0.6 / 1080;
  Scene scene = load_preset("cosmos");
  scene.view = sight_at(scene, kRingedGiant).view;
  LiveSky sky(scene, LiveMotion::kDrift, surveyor);
  const auto planet = [&] { return sight_at(sky.scene(), kRingedGiant).centre_in(sky.scene()); };
  for (const double seconds : {0.02, 0.3, 60.0}) {
    const glm::dvec2 before = planet();
    sky.advance(seconds, kStep, 16.0 / 9);
    EXPECT_NEAR(glm::distance(planet(), before), std::min(0.003 * seconds, kStep), 0.1 * kStep) << seconds;
  }
  for (int day = 0; day < 30; ++day) {
    sky.advance(86'400, INFINITY, 16.0 / 9);
    EXPECT_LT(glm::length(planet()), 0.25) << day;
  }
}

TEST_F(LiveSkies, TheSkyTurnsOnlyIfNoWorldDoes) {
  for (const char* name : {"fractal", "home-world"}) {
    LiveSky sky(load_preset(name), LiveMotion::kTurn, surveyor);
    sky.advance(10, INFINITY, 16.0 / 9);
    EXPECT_EQ(sky.scene().roll != 0, name == std::string_view("fractal"));
    EXPECT_EQ(sky.scene().time, load_preset(name).time + 10);
  }
}

TEST(Pacing, KeepsToItsShareAndIsNotHeldUpByOneSlowFrame) {
  Pacing pacing;
  for (int frame = 0; frame < 100; ++frame) pacing.note_frame(0.024);
  EXPECT_NEAR(pacing.interval(20, 0.08), 0.3, 1e-4);
  EXPECT_EQ(pacing.interval(20, 1), 0.05);
  pacing.note_frame(5);
  EXPECT_LT(pacing.interval(20, 0.08), 0.5);
}

TEST(Coverage, SliversDoNotCountButAStripDoes) {
  const Screen screen{{1920, 0}, {1920, 1080}};
  EXPECT_TRUE(
      is_covered(screen, {{{1920, 30}, {955, 1050}}, {{2885, 30}, {955, 1050}}, {{0, 0}, {3840, 30}}}));
  EXPECT_FALSE(is_covered(screen, {{{1920, 0}, {1800, 1080}}}));
  EXPECT_FALSE(is_covered(screen, {{{0, 0}, {1920, 1080}}}));
}

}  // namespace
}  // namespace sky
