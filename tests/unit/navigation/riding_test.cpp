// Near a body that orbits, the viewer and films stay with it.
#include "direction/riding.hpp"

#include <glm/geometric.hpp>

#include "catalogue/family_tree.hpp"
#include "editor/layers/layer_edits.hpp"
#include "editor/restoring.hpp"
#include "editor/travel.hpp"
#include "editor/workspace.hpp"
#include "export/film.hpp"
#include "formats/scene_text.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "universe_support.hpp"

namespace sky {
namespace {

constexpr double kPixel = 1.0 / 1080;

/// The body is looked up anew, so that this does not rest on the arithmetic of riding.
double distance_from_middle(const Scene& scene, const Landmark& body) {
  const Layer& layer = scene.layers[body.layer];
  const Search search{.rect = Rect().grown(1), .least_radius = 0.05, .family = body.family};
  for (const Sight& sight : sights_of(view_of(scene, layer), search)) {
    if (sight.id == body.id) return glm::length(sight.centre);
  }
  return INFINITY;
}

class Riding : public testing::Test {
 protected:
  Scene sky = load_preset("cosmos");
  Landmark moon = nearest_of(sky, Family::kMoon);
  Landmark planet = parent_of(sky, moon).value();
  Landmark sun = parent_of(sky, planet).value();
};

TEST_F(Riding, TheViewRidesWithTheBodyThatItFrames) {
  const Landmark rock =
      children_of(sky, nearest_sights(sky, 1, {Family::kAsteroid, {"belt"}}).at(0), 1).at(0);
  for (const Landmark& body : {planet, moon, rock, nearest_of(sky, Family::kComet)}) {
    for (sky.time = 0; sky.time < 600; sky.time += 37) {
      sky.view = body.view_in(sky);
      EXPECT_EQ(body_to_ride(sky).value_or(sun).id, body.id) << body.description.title << sky.time;
    }
  }
  for (const View& view : {View(), sun.view, view_with_children(sky, sun)}) {
    sky.view = view;
    EXPECT_FALSE(body_to_ride(sky));
  }
}

TEST_F(Riding, AFilmStaysWithTheBodyAtWhichItStarts) {
  sky.view = moon.view;
  for (const bool loop : {false, true}) {
    for (const double zoom_rate : {0.0, 0.002, -0.002}) {
      FilmSettings settings;
      settings.frames = 900;
      settings.fps = 1;
      settings.zoom_rate = zoom_rate;
      settings.loop = loop;
      const Film film(sky, settings);
      for (const int number : {899, 0, 333}) {
        const Scene frame = film.frame(number);
        EXPECT_LT(distance_from_middle(frame, moon), kPixel / 10) << loop << " " << number;
        EXPECT_EQ(frame, Film(sky, settings).frame(number));
      }
      EXPECT_GT(glm::length(film.frame(333).view.locate(sky.view.x, sky.view.y)), 1);
    }
  }
}

TEST_F(Riding, ATourFindsEachBodyFromItsBookmarksTime) {
  sky.bookmarks = {
      {.name = "planet", .view = Ride(sky, planet).carry(planet.view, 0, 500), .hold = 5, .time = 500},
      {.name = "moon", .view = Ride(sky, moon).carry(moon.view, 0, 90), .hold = 5, .time = 90}};
  sky = read_scene(write_scene(sky), "a tour");
  FilmSettings settings;
  settings.tour = true;
  const Film film(sky, settings);
  for (const int number : {0, 100}) {
    EXPECT_LT(distance_from_middle(film.frame(number), planet), kPixel);
    EXPECT_LT(distance_from_middle(film.frame(film.frames() - 1 - number), moon), kPixel);
  }
}

class RidingViewer : public Riding {
 protected:
  Workspace start() const { return {{sky, {}}, folder / "settings.toml", folder / "state"}; }
  void land() {
    while (workspace.observer.camera.moving()) workspace.observer.advance(0.25);
  }
  void watch(int seconds) {
    for (int second = 0; second < seconds; ++second) workspace.observer.advance(1);
  }
  void visit(const Landmark& body) {
    workspace.observer.fly_to(body);
    land();
  }
  double off_centre(const Landmark& body) const { return distance_from_middle(workspace.shown(), body); }

  ScratchFolder folder;
  Workspace workspace = start();
};

TEST_F(RidingViewer, AFlightArrivesAtTheBodyAndStaysWithoutAnyEdit) {
  for (const Landmark& body : {planet, moon}) {
    visit(body);
    const Scene arrived = workspace.scene();
    watch(200);
    EXPECT_EQ(workspace.observer.at_last_rest(), arrived);  // So no recovery copy is written.
    EXPECT_NEAR(workspace.observer.time(), arrived.time + 200, 1e-6);
    EXPECT_LT(off_centre(body), kPixel / 10);
    workspace.document.commit();
    EXPECT_TRUE(workspace.observer.rests_on(subject_of(workspace.scene(), body)));
    EXPECT_FALSE(workspace.document.can_undo());
    EXPECT_FALSE(workspace.document.modified());
  }
}

TEST_F(RidingViewer, BookmarksHomeAndBackReturnToTheBody) {
  visit(moon);
  watch(20);
  add_bookmark(workspace);
  workspace.document.set_home(TimedView::of(workspace.scene()));
  const auto leave = [&] {
    visit(planet);
    watch(50);
  };
  leave();
  workspace.observer.go_back();
  land();
  EXPECT_LT(off_centre(moon), kPixel);
  EXPECT_TRUE(workspace.observer.history().can_go_forward());
  leave();
  visit_bookmark(workspace, Bookmark(workspace.scene().bookmarks.back()));
  land();
  EXPECT_LT(off_centre(moon), kPixel);
  leave();
  workspace.observer.go_home(workspace.document.home());
  land();
  watch(5);
  EXPECT_LT(off_centre(moon), kPixel);
}

TEST_F(RidingViewer, ARestartComesBackToTheBodyAtTheSameInstant) {
  Scene left;
  {
    Workspace first = start();
    first.observer.fly_to(moon);
    for (int second = 0; second < 60; ++second) first.observer.advance(1);
    left = first.shown();
    first.close();
  }
  Workspace again = start();
  offer_recovery(again);
  EXPECT_EQ(again.shown(), left);
  EXPECT_FALSE(again.document.modified());
  EXPECT_EQ(again.observer.home_view(again.document.home()), sky.view);
}

TEST_F(RidingViewer, AnEditAndItsUndoLeaveTheViewAtTheBody) {
  visit(moon);
  watch(30);
  const Layer before = workspace.scene().layers[moon.layer];
  workspace.scene().layers[moon.layer].scatter()->arrangement = Scatter::Arrangement::kSingle;
  complete_layer_edit(workspace.scene(), moon.layer, before, &moon, {0, 0});
  watch(30);
  const Landmark kept = body_to_ride(workspace.shown()).value_or(sun);
  EXPECT_EQ(kept.id, moon.id);
  EXPECT_LT(off_centre(kept), kPixel);
  workspace.undo();
  watch(30);
  EXPECT_LT(off_centre(moon), kPixel);
}

TEST_F(RidingViewer, ANewRateOfMotionKeepsTheViewAtTheBody) {
  visit(moon);
  watch(100);
  for (const double motion : {7.0, 0.0, 2.0}) {
    std::get<Systems>(workspace.scene().layers[moon.layer].settings).worlds.motion = motion;
    watch(3);
    EXPECT_LT(off_centre(moon), kPixel) << motion;
  }
}

TEST_F(RidingViewer, TimeCanBePausedSpedUpAndScrubbed) {
  visit(moon);
  const double arrival = workspace.observer.time();
  workspace.observer.playback.paused = true;
  watch(3);
  EXPECT_EQ(workspace.observer.time(), arrival);
  workspace.observer.playback.paused = false;
  workspace.observer.playback.change_rate(3);
  watch(2);
  EXPECT_NEAR(workspace.observer.time(), arrival + 16, 1e-9);
  for (const double time : {-400.0, 1e8}) {
    workspace.observer.set_time(time);
    EXPECT_EQ(workspace.shown().time, time);
    EXPECT_LT(off_centre(moon), kPixel);
  }
  workspace.scene().time = 7;
  watch(1);
  EXPECT_LT(off_centre(moon), kPixel);
}

TEST_F(RidingViewer, TheClockRunsOnlyWhileSomethingInViewMoves) {
  for (const double zoom : {0, -14}) {
    workspace.scene().view.zoom = zoom;
    watch(2);
    EXPECT_FALSE(workspace.observer.playback.runs());
    EXPECT_EQ(workspace.observer.time(), 0);
  }
  visit(sun);
  EXPECT_TRUE(workspace.observer.playback.runs());
  const double at_system = workspace.observer.playback.motion().seconds_per_frame(720);
  visit(planet);
  EXPECT_GT(at_system, 3 * workspace.observer.playback.motion().seconds_per_frame(720));
}

TEST_F(Riding, AnObserverAloneMakesAViewer) {
  Observer observer(sky);
  observer.fly_to(moon);
  for (int second = 0; second < 60; ++second) observer.advance(1);
  EXPECT_LT(distance_from_middle(observer.shown(), moon), kPixel);
  EXPECT_EQ(sky, observer.shown());
  // A click is no journey, however far the view has ridden.
  observer.camera.grab({0, 0}, 0);
  observer.advance(1);
  observer.camera.stop();
  observer.advance(1);
  observer.go_back();
  EXPECT_FALSE(observer.history().can_go_back());
}

TEST_F(Riding, TheSpeedOfTheViewNeverJumpsBetweenBodies) {
  Rider rider;
  View view = planet.view;
  std::vector<glm::dvec2> steps;
  for (int frame = 0; frame < 120; ++frame) {
    if (frame % 30 == 5) rider.change_to(frame > 90 ? Ride() : Ride(sky, frame == 35 ? moon : planet));
    rider.ease(1.0 / 60);
    const View next = rider.carry(view, frame / 60.0, (frame + 1) / 60.0);
    steps.push_back(std::exchange(view, next).locate(next.x, next.y));
  }
  double fastest = 0;
  for (const glm::dvec2 step : steps) fastest = std::max(fastest, glm::length(step));
  for (size_t index = 1; index < steps.size(); ++index)
    EXPECT_LT(glm::distance(steps[index], steps[index - 1]), 0.15 * fastest);
  EXPECT_EQ(steps.back(), glm::dvec2(0));
}

}  // namespace
}  // namespace sky
