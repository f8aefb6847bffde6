// How a camera comes down to the ground, and what it does there.
#include "direction/body_paths.hpp"
#include "direction/descent.hpp"
#include "editor/travel.hpp"
#include "landing/ground_chart.hpp"
#include "landing/near_ground.hpp"
#include "landing/time_of_day.hpp"
#include "visiting_support.hpp"

namespace sky {
namespace {

const std::string kTemperateWorld = "stars:5:-a:2/2";

Scene on_the_ground() { return brought_down(visiting(load_preset("cosmos"), kTemperateWorld), 0.2); }

double km_between(const BodyCamera& one, const BodyCamera& other) {
  return 6371 * glm::distance(up_of(one), up_of(other));
}

TEST(GroundCharts, GiveBackEachPlaceAndKeepAngles) {
  for (const glm::dvec3 up : {glm::dvec3(0, 1, 0), {0, -1, 0}, {1, 1, 1}, {-1, 0.2, 1}, {0.3, 0.1, -1}}) {
    const GroundChart chart(glm::normalize(up));
    const glm::dvec2 place = chart.place_of(glm::normalize(up));
    EXPECT_LT(glm::distance(chart.up_at(place), glm::normalize(up)), 1e-14);
    const glm::dvec3 along = chart.up_at(place + glm::dvec2(1e-3, 0)) - chart.up_at(place);
    const glm::dvec3 across = chart.up_at(place + glm::dvec2(0, 1e-3)) - chart.up_at(place);
    EXPECT_NEAR(glm::length(along) / glm::length(across), 1, 1e-5);
    EXPECT_NEAR(glm::dot(glm::normalize(glm::cross(along, across)), glm::normalize(up)), 1, 1e-9);
  }
}

TEST(TimeOfDay, TheSunIsFoundAtEachHeightOnItsWayDown) {
  for (const double start : {0.0, 1e8}) {
    for (const double height : {20.0, 0.0, -12.0}) {
      Scene scene = on_the_ground();
      scene.camera.latitude = 5;
      scene.time = start;
      wait_for_sun(scene, height);
      EXPECT_GE(scene.time, start);
      EXPECT_NEAR(height_of_sun(scene.camera, around_camera(scene)), height, 1e-3);
      EXPECT_GT(hour_of_day(scene.camera, around_camera(scene)), 12);
      scene.time += 0.5;
      EXPECT_LT(height_of_sun(scene.camera, around_camera(scene)), height);
    }
  }
}

TEST(Descents, HalveTheHeightEvenlyAndEndExactlyAtTheirGoal) {
  const Scene scene = on_the_ground();
  const NearBody body = around_camera(scene).visited();
  BodyCamera far_side = scene.camera, next_door = scene.camera;
  far_side.longitude += 170;
  next_door.latitude += 0.01;
  for (const BodyCamera& from : {camera_above(far_side, body), far_side, next_door, scene.camera}) {
    constexpr int kSteps = 300;
    const Descent descent(body, from, scene.camera);
    EXPECT_EQ(descent.at(0), from);
    EXPECT_EQ(descent.at(1), scene.camera);
    for (int step = 0; step < kSteps; ++step) {
      const BodyCamera one = descent.at(double(step) / kSteps), next = descent.at((step + 1.0) / kSteps);
      ASSERT_GE(next.altitude, 0.199);
      ASSERT_LT(std::abs(std::log2(next.altitude / one.altitude)), 0.15) << step;
      ASSERT_LT(km_between(one, next), 0.15 * one.altitude) << step;
      ASSERT_LT(std::abs(next.pitch - one.pitch), 2.5) << step;
    }
  }
}

TEST(Descents, AFilmOfOneLeadsFromTheWholeWorldToTheScene) {
  const Scene scene = on_the_ground();
  const std::unique_ptr<CameraPath> path = descent_path(scene, 20);
  Scene first = scene, last = scene;
  path->place_camera(first, 0);
  path->place_camera(last, 20);
  EXPECT_EQ(last, scene);
  EXPECT_EQ(first.camera, visiting(scene, kTemperateWorld).camera);
  EXPECT_THROW(descent_path(first, 20), InputError);
}

class Landing : public testing::Test {
 protected:
  void SetUp() override { observer.jump_to(TimedView::of(visiting(scene, kTemperateWorld))); }

  void settle() {
    for (int frame = 0; frame == 0 || !observer.at_rest(); ++frame) {
      ASSERT_LT(frame, 3000);
      observer.advance(1.0 / 30);
    }
  }
  void scroll(int notches, glm::dvec2 pointer = {0, 0}) {
    for (int notch = 0; notch < std::abs(notches); ++notch) {
      observer.camera.zoom_by(std::copysign(Camera::kNotch, notches), pointer, true);
      observer.advance(1.0 / 30);
    }
    settle();
  }
  void drag(glm::dvec2 to, bool with_right_button) {
    with_right_button ? void(observer.grab_to_tilt({0, 0})) : observer.camera.grab({0, 0}, 0);
    observer.drag(to, 1);
    observer.release(2);
    settle();
  }

  Scene scene = load_preset("cosmos");
  Observer observer{scene};
};

TEST_F(Landing, TheWheelComesDownOnThePlaceThatIsPointedAtAndTipsUpAndRisesAgain) {
  constexpr glm::dvec2 kPointer(0.12, -0.08);
  observer.playback.paused = true;
  const Eye eye = eye_of(scene);
  const glm::dvec3 pointed =
      eye.hit(eye.ray(kPointer), {}, 1).value() * around_camera(scene).visited().ground;
  scroll(120, kPointer);
  EXPECT_TRUE(observer.is_on_ground());
  EXPECT_NEAR(scene.camera.altitude, 0.04, 0.01);
  EXPECT_LT(6371 * glm::distance(up_of(scene.camera), pointed), 0.1);
  EXPECT_NEAR(scene.camera.pitch, 7, 1);
  EXPECT_NEAR(scene.camera.roll, 0, 0.1);
  scroll(-62);
  EXPECT_LT(scene.camera.pitch, -85);
  scroll(-40);
  EXPECT_FALSE(scene.camera.used());
}

TEST_F(Landing, OnTheGroundADragLooksAroundAndTheCameraTurnsWithTheWorldInADayOfHalfAnHour) {
  observer.jump_to(TimedView::of(on_the_ground()));
  const BodyCamera before = scene.camera;
  const double hour = hour_of_day(scene.camera, around_camera(scene));
  for (int second = 0; second < 60; ++second) observer.advance(1);
  EXPECT_EQ(scene.camera, before);
  EXPECT_NEAR(std::remainder(hour_of_day(scene.camera, around_camera(scene)) - hour, 24), 0.8, 0.3);
  drag({-0.25, 0}, false);
  EXPECT_NEAR(std::remainder(scene.camera.heading - before.heading, 360),
              glm::degrees(0.25 * picture_height(before.fov)), 1e-6);
  EXPECT_EQ(km_between(scene.camera, before), 0);
  drag({0, -0.4}, true);
  EXPECT_GT(km_between(scene.camera, before), 0.1);
  EXPECT_EQ(scene.camera.altitude, before.altitude);
}

TEST_F(Landing, AFlightFromAnywhereEndsAtAPlaceOnTheGroundAndAtItsHourAndBackReturns) {
  Scene goal = on_the_ground();
  set_time_at_body(goal, 777);
  observer.playback.paused = true;
  for (const Scene& start :
       {load_preset("cosmos"), visiting(goal, kTemperateWorld), visiting(goal, kRingedGiant)}) {
    observer.jump_to({start.view, 0, start.camera});
    settle();
    observer.fly_to(TimedView::of(goal));
    settle();
    EXPECT_EQ(scene.camera, goal.camera);
    EXPECT_EQ(scene.time, goal.time);
    observer.go_back();
    settle();
    EXPECT_EQ(scene.camera.body, start.camera.body);
    EXPECT_FALSE(observer.is_on_ground());
  }
}

TEST(Tours, RestOnTheGroundAndNeverJumpOnTheWayThere) {
  Scene scene = on_the_ground();
  scene.bookmarks.resize(2);
  scene.bookmarks[0].view = load_preset("cosmos").view;
  scene.bookmarks[1].view = scene.view;
  scene.bookmarks[1].camera = scene.camera;
  const std::unique_ptr<CameraPath> path = tour_path(scene, 30, {});
  Scene frame = scene;
  std::optional<double> altitude;
  for (int step = 0; step <= 900; ++step) {
    frame.time = step / 30.0;
    frame.view = path->at(frame.time, frame.time);
    path->place_camera(frame, frame.time);
    if (altitude) {
      ASSERT_LT(std::abs(std::log2(frame.camera.altitude / *altitude)), 0.4) << step;
    }
    if (frame.camera.used()) altitude = frame.camera.altitude;
  }
  EXPECT_EQ(frame.camera, scene.camera);
}

}  // namespace
}  // namespace sky
