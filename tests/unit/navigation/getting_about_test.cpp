// What tells the user where they are in a universe, and takes them elsewhere.
#include <glm/geometric.hpp>
#include <set>

#include "catalogue/address.hpp"
#include "catalogue/family_tree.hpp"
#include "direction/itinerary.hpp"
#include "editor/travel.hpp"
#include "editor/words/annotations.hpp"
#include "editor/workspace.hpp"
#include "sights/sight_kind.hpp"
#include "storage/atomic_file.hpp"
#include "support.hpp"

namespace sky {
namespace {

class GettingAbout : public testing::Test {
 protected:
  GettingAbout() { workspace.observer.set_uncovered_area({{-0.3, 0}, 0.365}, false); }

  Workspace start() const {
    return {{load_preset("cosmos"), {}}, folder / "settings.toml", folder / "state"};
  }
  void land() {
    while (workspace.observer.camera.moving()) workspace.observer.advance(1);
  }

  ScratchFolder folder;
  Workspace workspace = start();
  Scene& scene = workspace.scene();
  Landmark moon = nearest_sights(scene, 1, {Family::kMoon}).at(0);
  Landmark planet = parent_of(scene, moon).value();
  Landmark sun = parent_of(scene, planet).value();
};

TEST_F(GettingAbout, AFlightToASunShowsItsPlanetsAndASecondTheSunItself) {
  workspace.observer.fly_to(sun);
  land();
  EXPECT_TRUE(workspace.observer.rests_on(system_of(workspace.scene(), sun)));
  for (const Landmark& child : children_of(scene, sun, 9)) {
    EXPECT_LT(std::abs(child.centre_in(scene).x + 0.3), 0.365);
    EXPECT_GT(child.radius_in(scene), 0.005);
  }
  workspace.observer.fly_to(sun);
  land();
  EXPECT_TRUE(workspace.observer.rests_on(subject_of(workspace.scene(), sun)));
}

TEST_F(GettingAbout, AFramedSystemHasEveryPlanetInView) {
  for (const Landmark& star : nearest_sights(scene, 200, {Family::kSun})) {
    scene.view = view_with_children(scene, star);
    for (const Landmark& child : children_of(scene, star, 9))
      EXPECT_LT(std::abs(child.centre_in(scene).y) + child.radius_in(scene), 0.5) << star.name;
  }
}

TEST_F(GettingAbout, TheTrailLeadsFromTheGalaxyToWhatWasFlownTo) {
  const std::vector<Landmark> path{parent_of(scene, sun).value(), sun, planet, moon};
  for (size_t depth = path.size(); depth-- > 0;) {
    workspace.observer.fly_to(path[depth]);
    land();
    workspace.update_trail(1);
    ASSERT_EQ(workspace.trail.sights().size(), depth + 1);
    for (size_t index = 0; index <= depth; ++index)
      EXPECT_EQ(workspace.trail.sights()[index].id, path[index].id);
  }
  workspace.show(load_preset("voyage"));
  workspace.update_trail(1);
  EXPECT_TRUE(workspace.trail.sights().empty());
}

TEST_F(GettingAbout, TheTrailSearchesOnceAtRestAndSeldomInMotion) {
  Trail trail;
  const auto searches_in_a_second = [&](double zoom_rate) {
    int searches = 0;
    for (int frame = 0; frame < 60; ++frame) {
      scene.view.zoom += zoom_rate / 60;
      searches += int(trail.update(scene, {0, 0}, zoom_rate != 0, 1.0 / 60));
    }
    return searches;
  };
  EXPECT_EQ(searches_in_a_second(0), 1);
  EXPECT_LE(searches_in_a_second(1), 4);
  EXPECT_LE(searches_in_a_second(0), 1);
}

TEST_F(GettingAbout, FewSightsAreNamedAtAnyDepth) {
  const Rect rect = Rect::of_picture({16, 9});
  for (int zoom = -12; zoom < moon.view.zoom + 4; ++zoom) {
    scene.view = moon.view.zoomed_to(zoom);
    EXPECT_LT(named_sights(scene, rect).size(), 30) << zoom;
  }
  scene.view = view_with_children(scene, sun);
  const std::vector<NamedSight> named = named_sights(scene, rect);
  for (const uint64_t id : {sun.id, planet.id}) {
    EXPECT_TRUE(std::any_of(named.begin(), named.end(),
                            [&](const NamedSight& one) { return one.sight.id == id && one.opacity == 1; }));
  }
}

TEST_F(GettingAbout, OrbitsRunUpToTheirPlanetsAndNotOverThem) {
  const Rect rect = Rect::of_picture({16, 9});
  EXPECT_TRUE(orbit_arcs(scene, rect).empty());
  scene.view = view_with_children(scene, sun);
  const std::vector<OrbitArc> arcs = orbit_arcs(scene, rect);
  for (const auto& [layer, sight] : sights_in(scene, rect)) {
    if (sight.parent != sun.id || body_radius(scene.layers[layer], sight) == 0) continue;  // Not the belt.
    double nearest = 1;
    for (const OrbitArc& arc : arcs) {
      for (const glm::dvec2 point : arc.points)
        nearest = std::min(nearest, glm::distance(point, sight.centre));
    }
    EXPECT_NEAR(nearest - body_radius(scene.layers[layer], sight), 0.007, 0.003);
  }
}

TEST_F(GettingAbout, ABeltHasFewNamesAndNoOrbits) {
  const Rect rect = Rect::of_picture({16, 9});
  const Landmark belt = nearest_sights(scene, 1, {Family::kAsteroid, {"belt"}}).at(0);
  const Landmark rock = children_of(scene, belt, 1).at(0);
  for (int zoom = int(belt.view.zoom); zoom < rock.view.zoom; ++zoom) {
    scene.view = rock.view.zoomed_to(zoom);
    const std::vector<NamedSight> named = named_sights(scene, rect);
    EXPECT_LT(named.size(), 20) << zoom;
    for (const NamedSight& one : named) EXPECT_NE(one.sight.id, belt.id);
    EXPECT_LT(orbit_arcs(scene, rect).size(), 40) << zoom;
  }
  EXPECT_EQ(pick_sight(scene, {0, 0}).value_or(belt).id, rock.id);
}

TEST_F(GettingAbout, VisitedSightsAreFoundAfterARestartInTheirOwnScene) {
  EXPECT_TRUE(workspace.visited.find(scene, planet.name, 9).empty());
  Workspace other = start();
  const Landmark cluster = nearest_sights(scene, 1, {Family::kCluster}).at(0);
  other.observer.navigator.set_focus(scene, cluster);
  other.update_trail(1.0 / 60);
  workspace.observer.fly_to(moon.view);
  workspace.observer.set_uncovered_area({}, false);
  land();
  workspace.update_trail(1);
  workspace.close();
  other.close();

  const Workspace again = start();
  for (const Landmark& sight : {sun, planet, moon, cluster})
    EXPECT_EQ(again.visited.find(scene, sight.name.substr(1), 9).at(0).id, sight.id);
  EXPECT_EQ(again.visited.find(scene, " MOON " + moon.name, 9).size(), 1);
  scene.seed = "another";
  EXPECT_TRUE(again.visited.find(scene, "", 9).empty());
}

TEST_F(GettingAbout, ADamagedListOfVisitsLosesOnlyItsBadLines) {
  const Path file = folder / "visited.tsv";
  VisitedSights visited(file);
  visited.add(scene, sun);
  visited.store();
  const std::string line = read_file(file, 1000);
  write_file(file, "\xff\n\t\t\n" + line.substr(0, 16) + "\tstars:x\tName\tTitle\n" + line);
  EXPECT_EQ(VisitedSights(file).find(scene, "", 9).size(), 1);
}

TEST_F(GettingAbout, NextSightGoesRoundTheFamiliesAndNeverRepeats) {
  std::set<uint64_t> seen;
  std::map<Family, int> counts;
  uint64_t last = 0;
  uint64_t last_sun = 0;
  for (int press = 0; press < 36; ++press) {
    fly_to_next_sight(workspace);
    if (press % 5 != 0) land();  // It may be pressed again in mid-flight.
    const Landmark sight = *workspace.observer.navigator.focus(scene);
    EXPECT_TRUE(seen.insert(sight.id).second);
    if (sight.family == Family::kSun) last_sun = sight.id;
    const bool is_minor = sight.family == Family::kAsteroid || sight.family == Family::kComet;
    EXPECT_TRUE(is_minor ? sight.lineage.sun == last_sun : sight.parent == 0 || sight.parent == last);
    EXPECT_NE(sight.description.class_name, "belt");
    EXPECT_EQ(sight_at(scene, address_of(scene, sight)).id, sight.id);
    ++counts[sight.family];
    last = sight.id;
  }
  // Only some systems have these, so the next test looks for them.
  counts.erase(Family::kAsteroid);
  counts.erase(Family::kComet);
  EXPECT_EQ(counts.size(), 7);
  for (const auto& [family, count] : counts) EXPECT_GE(count, 3) << kFamilyNames[size_t(family)];
}

TEST_F(GettingAbout, NextSightShowsARockAndACometOfASystemThatHasThem) {
  for (const Family family : {Family::kAsteroid, Family::kComet}) {
    Landmark star = nearest_sights(load_preset("cosmos"), 1, {family}).at(0);
    while (star.family != Family::kSun) star = parent_of(scene, star).value();
    workspace.observer.fly_to(star);
    bool found = false;
    for (int press = 0; press < 4 && !found; ++press) {
      land();
      fly_to_next_sight(workspace);
      found = workspace.observer.navigator.focus(scene)->family == family;
    }
    EXPECT_TRUE(found) << kFamilyNames[size_t(family)];
  }
}

TEST_F(GettingAbout, TheSightsNearbyAreOfSeveralFamilies) {
  std::set<Family> families;
  for (const Landmark& sight : sights_nearby(scene, 6)) families.insert(sight.family);
  EXPECT_EQ(families.size(), 4);
}

}  // namespace
}  // namespace sky
