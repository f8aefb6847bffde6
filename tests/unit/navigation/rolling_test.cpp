// Getting about in a flat view that is rolled.
#include "formats/links/link.hpp"
#include "formats/scene_text.hpp"
#include "navigation/observer.hpp"
#include "visiting_support.hpp"

namespace sky {
namespace {

class RolledView : public testing::Test {
 protected:
  RolledView() {
    observer.playback.paused = true;
    observer.roll_by(30);
    settle();
  }
  void settle() {
    do {
      observer.advance(0.05);
    } while (!observer.at_rest());
  }
  /// Where the centre of another view is on screen.
  glm::dvec2 on_screen(const View& place) const {
    return Roll(scene.roll).to_screen(scene.view.locate(place.x, place.y));
  }

  Scene scene = load_preset("cosmos");
  const TimedView start = TimedView::of(scene);
  Observer observer{scene};
};

TEST_F(RolledView, TheSkyFollowsThePointerAndTheKeys) {
  observer.camera.grab({0, 0}, 0);
  observer.drag({0.3, 0.1}, 1);
  observer.release(2);
  EXPECT_LT(glm::distance(on_screen(start.view), {0.3, 0.1}), 1e-6);
  observer.camera.zoom_by(1, {0.3, 0.1}, false);
  settle();
  observer.camera.nudge({0.2, 0});
  settle();
  EXPECT_LT(glm::distance(on_screen(start.view), {0.1, 0.1}), 1e-3);
}

TEST_F(RolledView, AFlightKeepsTheRollAndClearsThePanel) {
  observer.set_uncovered_area({{-0.3, 0}, 0.5}, false);
  const Landmark giant = sight_at(scene, kRingedGiant);
  observer.fly_to(giant);
  settle();
  EXPECT_EQ(scene.roll, 30);
  observer.roll_by(45);
  EXPECT_LT(glm::distance(on_screen(giant.view), {-0.3, 0}), 1e-3);
}

TEST_F(RolledView, BackAndHomeBringBackTheirRoll) {
  observer.go_home(start);
  observer.advance(0.2);
  EXPECT_GT(scene.roll, 0);
  EXPECT_LT(scene.roll, 30);
  settle();
  EXPECT_EQ(scene.roll, 0);
  observer.go_back();
  settle();
  EXPECT_EQ(scene.roll, 30);
}

TEST_F(RolledView, ACameraTakesOverWithTheSameTurnAndGivesItBack) {
  scene.view = sight_at(scene, kRingedGiant).view.panned({0.1, 0.05});
  const View before = scene.view;
  const glm::dvec2 centre = on_screen(sight_at(scene, kRingedGiant).view);
  ASSERT_TRUE(observer.grab_to_tilt(centre));
  observer.release(0);
  settle();
  EXPECT_NEAR(degrees_of(glm::dvec3(1, 0, 0) * eye_of(scene).axes), 30, 1e-6);
  EXPECT_LT(glm::distance(FlatPlacing::of(eye_of(scene), around_camera(scene).visited()).centre, centre),
            1e-4);
  observer.leave_orbit();
  settle();
  EXPECT_EQ(scene.roll, 30);
  EXPECT_LT(Flight(before, scene.view).length(), 1e-3);
}

TEST_F(RolledView, ScenesAndLinksKeepIt) {
  EXPECT_EQ(read_scene(write_scene(scene), "rolled"), scene);
  EXPECT_EQ(read_link(write_link(scene)), scene);
}

}  // namespace
}  // namespace sky
