// Every flight, and every preset, puts its subject in the middle of the sky that the side panel leaves free.
#include <glm/geometric.hpp>

#include "catalogue/main_sight.hpp"
#include "editor/exchange.hpp"
#include "editor/travel.hpp"
#include "editor/workspace.hpp"
#include "formats/scene_text.hpp"
#include "support.hpp"

namespace sky {
namespace {

class Framing : public testing::Test {
 protected:
  Framing() { workspace.observer.set_uncovered_area(kBesidePanel, false); }

  void land() {
    while (workspace.observer.camera.moving()) workspace.observer.advance(1);
  }
  void expect_centred(const UncoveredArea& open = kBesidePanel) {
    land();
    const std::vector<SeenSight> seen = sights_in(scene, {open.centre, open.centre}, 0.03);
    EXPECT_TRUE(std::any_of(seen.begin(), seen.end(), [&](const SeenSight& one) {
      return glm::distance(one.sight.centre, open.centre) < 0.005 && one.sight.radius < open.half_width;
    }));
  }

  static constexpr UncoveredArea kBesidePanel{{-0.3, 0}, 0.365};  // As in an 800x600 window.
  ScratchFolder folder;
  Workspace workspace{{load_preset("voyage"), {}}, folder / "settings.toml", folder / "state"};
  Scene& scene = workspace.scene();
};

TEST_F(Framing, FlightsToSightsAndBookmarks) {
  for (const char* parallax : {"all:galaxies.parallax=1", "all:galaxies.parallax=0.5"}) {
    workspace.show(scene_of("galaxies"));
    apply_setting(scene, parallax);
    fly_to_next_sight(workspace);
    expect_centred();
    add_bookmark(workspace);
    EXPECT_EQ(scene.bookmarks.at(0).view,
              workspace.observer.navigator.focus(scene)->view);  // Centred, for a film.
    const Landmark other = nearest_sights(scene, 3).at(2);
    workspace.observer.fly_to(other);
    expect_centred();
    EXPECT_TRUE(workspace.observer.rests_on(subject_of(workspace.scene(), other)));
    visit_bookmark(workspace, Bookmark(scene.bookmarks.at(0)));
    expect_centred();
  }
}

TEST_F(Framing, TheAutopilotSetsOffWithNoJumpAndLingersInTheOpen) {
  const View start = scene.view;
  toggle_autopilot(workspace);
  workspace.observer.advance(0.001);
  EXPECT_LT(glm::length(scene.view.locate(start.x, start.y)), 0.002);
  while (workspace.observer.navigator.focus(scene) == nullptr) workspace.observer.advance(0.1);
  workspace.observer.advance(2);
  EXPECT_NEAR(workspace.observer.navigator.focus(scene)->centre_in(scene).x, kBesidePanel.centre.x, 0.005);
}

TEST_F(Framing, PresetsAndTheirHomeButNotPastedScenes) {
  for (const char* preset : {"grand-spiral", "ringed-giant", "globular", "orrery"}) {
    SCOPED_TRACE(preset);
    const Scene stored = load_preset(preset);
    const double off_centre = main_sight(stored).value().sight.centre.x;
    workspace.show(stored);
    EXPECT_FALSE(workspace.document.modified());
    EXPECT_NEAR(main_sight(scene).value().sight.centre.x, kBesidePanel.centre.x, std::abs(off_centre) + 1e-6);
    const View opened = std::exchange(scene.view, view_at("5", 2));
    workspace.observer.go_home(workspace.document.home());
    land();
    EXPECT_EQ(scene.view, opened);
    paste(workspace, write_scene(stored));
    EXPECT_EQ(scene.view, stored.view);
  }
}

TEST_F(Framing, ASubjectFollowsThePanelUntilTheUserMovesTheView) {
  fly_to_next_sight(workspace);
  workspace.observer.advance(0.2);
  workspace.observer.set_uncovered_area({}, true);
  expect_centred({});
  workspace.observer.set_uncovered_area(kBesidePanel, false);
  expect_centred();
  const View moved = scene.view = scene.view.panned({0.1, 0});
  workspace.observer.set_uncovered_area({}, false);
  land();
  EXPECT_EQ(scene.view, moved);
}

TEST_F(Framing, TheZoomKeysHoldTheMiddleOfTheOpenSkyStill) {
  const View middle = scene.view.panned(kBesidePanel.centre);
  workspace.observer.camera.stop();
  workspace.observer.camera.zoom_by(3);
  land();
  EXPECT_NEAR(scene.view.locate(middle.x, middle.y).x, kBesidePanel.centre.x, 1e-6);
}

TEST(ViewForShape, KeepsAPlanetWholeOnAPhone) {
  constexpr double kPhone = 1440.0 / 3120;
  Scene scene = scene_of("planets", {"arrangement=single", "radius=0.5", "x=0.3"});
  scene.view = view_for_shape(scene, 16.0 / 9, kPhone);
  const std::optional<SeenSight> planet = main_sight(scene);
  ASSERT_TRUE(planet.has_value());
  EXPECT_NEAR(planet.value().sight.centre.x, 0, 1e-6);
  EXPECT_NEAR(planet.value().sight.radius, kPhone / 2, 1e-6);
}

}  // namespace
}  // namespace sky
