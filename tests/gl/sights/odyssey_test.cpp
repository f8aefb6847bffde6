// How `odyssey` looks, its eclipses, and its autopilot, which needs GL to find its sites.
#include "catalogue/search_words.hpp"
#include "direction/autopilot.hpp"
#include "gl_test.hpp"
#include "landing/eclipse_site.hpp"
#include "landing/time_of_day.hpp"
#include "navigation/observer.hpp"
#include "render/landing/gl_surveyor.hpp"
#include "visiting_support.hpp"

namespace sky {
namespace {

class OdysseyPicture : public GlTest {
 protected:
  GlSurveyor surveyor{shaders};
};

Landmark first_found(const Scene& scene, std::string_view words) {
  return nearest_sights(scene, 1, read_search_words(words).filter.value()).at(0);
}

TEST_F(OdysseyPicture, EachOfItsKeysChangesIt) {
  Scene scene = odyssey("3");
  const View galaxy = sight_at(scene, "galaxies:one").view, sun = first_found(scene, "yellow sun").view,
             giant = first_found(scene, "jupiter").view;
  for (const auto& [setting, view] : std::vector<std::pair<const char*, View>>{
           {"galaxies.cosmic_web=false", View().zoomed_to(-17.5)},
           {"galaxies.individuality=0", galaxy},
           {"nebula.own_colors=false", {}},
           {"nebula.own_weather=0", {}},
           {"nebula.gathering=0", View().zoomed_to(7)},
           {"nebula.calm=0", giant},
           {"stars.census=common", giant},
           {"stars.close_detail=0", sun.zoomed_to(sun.zoom + 3.5)},
           {"stars.close_detail=0", giant.zoomed_to(giant.zoom + 3.5)}}) {
    scene.view = view;
    Scene changed = scene;
    apply_setting(changed, setting);
    EXPECT_GT(mean_difference(display(scene, {192, 108}), display(changed, {192, 108})), 1e-3) << setting;
  }
}

TEST_F(OdysseyPicture, ABulgeIsDarkBetweenItsStarsAndTheDiveIntoItHasNoJump) {
  constexpr double kStep = 0.25;
  Scene scene = odyssey("1");
  const View galaxy = sight_at(scene, "galaxies:one").view;
  const auto middle_level = [&](const Scene& shown) {
    std::vector<double> levels;
    for (const glm::vec4& pixel : display(shown, {96, 54}).pixels) levels.push_back(pixel.g);
    return quantile(levels, 0.5);
  };
  double last = 0;
  for (int step = 0; step <= 18; ++step) {
    scene.view = galaxy.zoomed_to(galaxy.zoom + 2 + kStep * step);
    const double level = middle_level(scene);
    EXPECT_LT(level, 0.55) << step;
    EXPECT_NEAR(level, step == 0 ? level : last, 0.07) << step;
    last = level;
  }
  EXPECT_LT(last, 0.2);
  apply_setting(scene, "galaxies.adaptation=0");
  EXPECT_GT(middle_level(scene), 0.6);
}

TEST_F(OdysseyPicture, AtAnEclipseTheSunIsInViewAndGoesOut) {
  for (const char* words : {"earth eclipse", "eclipse on a ringed giant's moon"}) {
    SCOPED_TRACE(words);
    Scene scene = odyssey("odyssey-66");
    watch_next_eclipse(scene, first_found(scene, words), kReferenceAspect, surveyor);
    EXPECT_LT(scene.camera.altitude, 1);
    const glm::dvec2 sun = eye_of(scene).point_of(around_camera(scene).suns.front().direction).value();
    EXPECT_TRUE(Rect::of_picture({16, 9}).grown(-0.05).contains(sun));
    const auto brightest_after = [&](double seconds) {
      Scene then = scene;
      then.time += seconds;
      then.camera.fov = 4;
      look_at(then, site_of(then.camera.body));
      float most = 0;
      for (const glm::vec4& pixel : linear(then, {96, 54}).pixels) most = std::max(most, pixel.g);
      return most;
    };
    EXPECT_GT(brightest_after(-1.5), 20 * brightest_after(1));
  }
}

TEST_F(OdysseyPicture, TheAutopilotSpendsMostOfItsTimeAtSightsSeesTheSunSetAndNeverJumps) {
  constexpr int kStepsASecond = 4;
  const Scene start = odyssey("5");
  for (const double first : {0.0, 60 * 86'400.0}) {
    Autopilot autopilot(start);
    const auto frame_at = [&](Autopilot& pilot, double seconds) {
      Scene frame = start;
      frame.view = pilot.at(seconds);
      pilot.place_camera(frame, seconds, surveyor);
      return frame;
    };
    Scene last = frame_at(autopilot, first);
    double lingering = 0, between_galaxies = 0, highest_sun = -90, lowest_sun = 90;
    for (int step = 1; step < kStepsASecond * (Autopilot::kTripSeconds + 10); ++step) {
      const double seconds = first + double(step) / kStepsASecond;
      const Scene frame = frame_at(autopilot, seconds);
      lingering += autopilot.lingers_at(seconds) ? 1.0 / kStepsASecond : 0;
      between_galaxies += frame.view.zoom < -5 ? 1.0 / kStepsASecond : 0;
      if (frame.camera.used() && last.camera.used()) {
        ASSERT_LT(turn_between_eyes(eye_of(frame), eye_of(last)), 0.65) << seconds;
        ASSERT_LT(std::abs(std::log2(frame.camera.altitude / last.camera.altitude)), 1.3) << seconds;
        ASSERT_NEAR(frame.time - last.time, 0.07, 0.07) << seconds;
        if (frame.camera.altitude < 1) {
          highest_sun = std::max(highest_sun, height_of_sun(frame.camera, around_camera(frame)));
          lowest_sun = std::min(lowest_sun, height_of_sun(frame.camera, around_camera(frame)));
        }
      } else {
        ASSERT_LT(Flight(last.view, frame.view).length(), 0.7) << seconds;
        ASSERT_LT(std::min(frame.handover, last.handover),
                  frame.camera.used() || last.camera.used() ? 0.15 : 2);
      }
      last = frame;
    }
    EXPECT_GT(lingering, 0.6 * Autopilot::kTripSeconds);
    EXPECT_LT(between_galaxies, 0.2 * Autopilot::kTripSeconds);
    EXPECT_GT(highest_sun, 2);
    EXPECT_LT(lowest_sun, -12);
    // A film that is made in parts is the same film.
    Autopilot fresh(start);
    EXPECT_TRUE(frame_at(fresh, first + 90) == frame_at(autopilot, first + 90));
  }
}

TEST_F(OdysseyPicture, AStoppedAutopilotLeavesTheCameraWhereItIs) {
  Scene scene = odyssey("5");
  Observer observer(scene);
  observer.surveyor = &surveyor;
  observer.start_autopilot();
  for (int step = 0; step < 3000 && !observer.is_on_ground(); ++step) observer.advance(0.1);
  ASSERT_TRUE(observer.is_on_ground());
  const Scene before = scene;
  observer.navigator.stop_autopilot();
  observer.advance(0.1);
  EXPECT_EQ(scene.camera, before.camera);
  EXPECT_NEAR(scene.time, before.time, 0.1);
}

}  // namespace
}  // namespace sky
