// Getting to a camera at a body, moving it, and leaving it, as the viewer does.
#include "editor/travel.hpp"
#include "visiting_support.hpp"

namespace sky {
namespace {

class Orbiting : public testing::Test {
 protected:
  void SetUp() override { observer.jump_to({sight_at(scene, kRingedGiant).view}); }

  void settle() {
    for (int frame = 0; frame == 0 || !observer.at_rest(); ++frame) {
      ASSERT_LT(frame, 2000);
      observer.advance(1.0 / 30);
    }
  }
  void scroll(int notches, glm::dvec2 pointer = {0, 0}, bool guided = true) {
    for (int notch = 0; notch < std::abs(notches); ++notch) {
      observer.camera.zoom_by(std::copysign(Camera::kNotch, notches), pointer, guided);
      observer.advance(1.0 / 30);
    }
    settle();
  }
  void drag(glm::dvec2 from, glm::dvec2 to, bool tilts = false) {
    tilts ? void(observer.grab_to_tilt(from)) : observer.camera.grab(from, 0);
    observer.drag(to, 1);
    observer.release(2);
    settle();
  }
  std::string notices() {
    workspace.update_trail(0);
    workspace.explain_camera();
    std::string all;
    for (const Notices::Notice& notice : workspace.notices.list()) all += notice.text;
    return all;
  }

  ScratchFolder folder;
  Workspace workspace{{load_preset("cosmos"), {}}, folder / "settings.toml", folder / "state"};
  Scene& scene = workspace.scene();
  Observer& observer = workspace.observer;
};

TEST_F(Orbiting, ScrollingInHandsOverAndScrollingOutHandsBack) {
  scroll(6);
  ASSERT_EQ(scene.camera.body, kRingedGiant);
  EXPECT_EQ(scene.handover, 1);
  EXPECT_MENTIONS(notices(), "In orbit");
  drag({0, 0}, {0.4, 0.2});
  scroll(200);
  EXPECT_NEAR(glm::length(eye_of(scene).place), around_camera(scene).visited().closest, 1e-6);
  scroll(-48);
  ASSERT_FALSE(scene.camera.used());
  const Landmark giant = sight_at(scene, kRingedGiant);
  EXPECT_LT(giant.radius_in(scene), 0.12);
  EXPECT_TRUE(Rect::of_picture({16, 9}).contains(giant.centre_in(scene)));
  EXPECT_FALSE(workspace.document.modified());
}

TEST_F(Orbiting, AZoomWithShiftOrOnABodyThatIsNotSolidStaysFlat) {
  scroll(10, {0, 0}, false);
  EXPECT_FALSE(scene.camera.used());
  apply_setting(scene, "stars.solid=false");
  scroll(-10);
  scroll(10);
  EXPECT_FALSE(scene.camera.used());
}

TEST_F(Orbiting, TheGroundFollowsADragAndTheSkyARightDrag) {
  observer.playback.paused = true;
  scroll(8);
  const Eye before = eye_of(scene);
  const glm::dvec3 ground = before.hit(before.ray({0, 0}), {}, 1).value();
  drag({0, 0}, {0.06, -0.03});
  const Eye dragged = eye_of(scene);
  EXPECT_LT(glm::distance(dragged.point_of(ground - dragged.place).value(), {0.06, -0.03}), 0.003);

  drag({0, 0}, {0, -0.2}, true);
  EXPECT_LT(glm::distance(eye_of(scene).place, dragged.place), 1e-9);
  EXPECT_GT(scene.camera.pitch, -75);
}

TEST_F(Orbiting, ARightDragHandsOverOnlyAtABody) {
  EXPECT_FALSE(observer.grab_to_tilt({0.8, 0.45}));
  drag({0, 0}, {0, -0.05}, true);
  EXPECT_EQ(scene.camera.body, kRingedGiant);
}

TEST_F(Orbiting, TheSkyHoldsStillWhileTheGroundTurnsAndTheClockIsSlowerNearIt) {
  scroll(6);
  const Eye before = eye_of(scene);
  const double longitude = scene.camera.longitude;
  observer.set_time(1e8 - 100);
  observer.advance(1);
  EXPECT_LT(turn_between_eyes(eye_of(scene), before), 1e-8);
  EXPECT_NE(scene.camera.longitude, longitude);
  scroll(60);
  const double time = scene.time;
  observer.advance(18);
  EXPECT_NEAR(scene.time - time, 1, 1e-6);
}

TEST_F(Orbiting, BackForwardAndBookmarksReturnToACamera) {
  scroll(8);
  drag({0, 0}, {0.3, 0.1});
  const Eye first = eye_of(scene);
  add_bookmark(workspace);
  drag({0, 0}, {0, -0.3}, true);
  observer.go_back();
  settle();
  EXPECT_LT(turn_between_eyes(eye_of(scene), first), 1e-8);
  EXPECT_TRUE(observer.history().can_go_forward());

  observer.go_home(workspace.document.home());
  settle();
  ASSERT_FALSE(scene.camera.used());
  observer.go_back();
  settle();
  EXPECT_LT(glm::distance(eye_of(scene).place, first.place), 1e-8);
  observer.go_forward();
  settle();
  ASSERT_FALSE(scene.camera.used());
  visit_bookmark(workspace, Bookmark(scene.bookmarks.at(0)));
  settle();
  EXPECT_LT(turn_between_eyes(eye_of(scene), first), 1e-8);
}

TEST_F(Orbiting, ACameraFliesToAMoonAndByWayOfTheFlatViewToAnotherPlanet) {
  toggle_orbit(workspace);
  settle();
  observer.fly_to(sight_at(scene, kRingedGiant + "/1"));
  while (!observer.at_rest()) {
    observer.advance(1.0 / 30);
    ASSERT_TRUE(scene.camera.used() && scene.handover == 1);
  }
  EXPECT_EQ(scene.camera.body, kRingedGiant + "/1");
  EXPECT_NEAR(scene.camera.pitch, -90, 1e-6);
  observer.fly_to(sight_at(scene, "stars:2:-2:0/1"));
  settle();
  EXPECT_EQ(scene.camera.body, "stars:2:-2:0/1");
  toggle_autopilot(workspace);
  for (int frame = 0; frame < 120; ++frame) observer.advance(1.0 / 30);
  EXPECT_TRUE(observer.navigator.on_autopilot() && !scene.camera.used());
}

TEST_F(Orbiting, ItFollowsItsBodyThroughEditsAndSaysWhenThatIsGone) {
  scroll(6);
  observer.set_time(500);
  const Eye before = eye_of(scene);
  for (const char* setting : {"stars.motion=3", "stars.name=suns", "suns.class=barren"}) {
    apply_setting(scene, setting);
    observer.notice_edits();
    ASSERT_TRUE(scene.camera.used()) << setting;
    EXPECT_LT(turn_between_eyes(eye_of(scene), before), 1e-8) << setting;
  }
  apply_setting(scene, "suns.planets=0");
  observer.notice_edits();
  EXPECT_FALSE(scene.camera.used());
  EXPECT_MENTIONS(notices(), "body is gone");
}

}  // namespace
}  // namespace sky
