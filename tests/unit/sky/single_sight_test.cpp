// Turning a scattered sight into a single one, and resizing it.
#include <glm/geometric.hpp>

#include "catalogue/family_tree.hpp"
#include "editor/layers/handles.hpp"
#include "editor/layers/layer_edits.hpp"
#include "formats/scene_text.hpp"
#include "sights/sight_kind.hpp"
#include "support.hpp"

namespace sky {
namespace {

/// As a row of the Layers panel does it.
void edit_layer(Scene& scene, size_t index, const std::string& setting, const Landmark* focus = nullptr) {
  const Layer before = scene.layers[index];
  apply_setting(scene, before.name + "." + setting);
  complete_layer_edit(scene, index, before, focus, {0, 0});
}

std::map<uint64_t, Sight> sights_by_id(const Scene& scene, const Rect& rect = Rect::of_picture({16, 9})) {
  std::map<uint64_t, Sight> sights;
  for (const SeenSight& seen : sights_in(scene, rect, 0.02)) sights[seen.sight.id] = seen.sight;
  return sights;
}

TEST(SingleSight, InAUniverseIsTheGalaxyAroundTheViewOrTheStarThatWasClicked) {
  Scene scene = load_preset("cosmos");
  const Landmark star = nearest_sights(scene, 100, {Family::kSun}).back();
  const uint64_t galaxy = whereabouts(scene).at(0).id;
  edit_layer(scene, 0, "arrangement=single");
  EXPECT_EQ(whereabouts(scene).at(0).id, galaxy);
  EXPECT_EQ(pick_sight(scene, star.centre_in(scene)).value().id, star.id);
  edit_layer(scene, star.layer, "arrangement=single", &star);
  EXPECT_EQ(nearest_sights(scene, 9, {Family::kSun}).at(0).id, star.id);
}

TEST(SingleSight, IsTheOneThatWasFlownToWhateverItsKindAndPlace) {
  for (const char* type : {"galaxies", "clusters", "shells", "systems", "planets", "black_holes"}) {
    for (const char* setting : {"diversity=1", "diversity=0.4", "parallax=0.6", "shift_x=0.3"}) {
      Scene start = scene_of(type, {setting});
      start.view = view_at("1e300", 1000);
      for (const Landmark& goal : nearest_sights(start, 8)) {
        SCOPED_TRACE(std::string(type) + " " + setting + " " + goal.name);
        Scene scene = start;
        scene.view = goal.view.panned({0.1, -0.05});
        const Sight before = sights_by_id(scene).at(goal.id);
        edit_layer(scene, 0, "arrangement=single");
        scene = read_scene(write_scene(scene), "stored");
        ASSERT_TRUE(scene.layers[0].placed());
        const Sight after = sights_by_id(scene).at(goal.id);
        EXPECT_LT(glm::distance(after.centre, before.centre), 1e-9);
        EXPECT_NEAR(after.radius, before.radius, 1e-9);
        EXPECT_EQ(kind_of(scene.layers[0])->describe(after).facts, goal.description.facts);
      }
    }
  }
}

TEST(SingleSight, IsTheOneThatWasClickedEvenBesideALargerOne) {
  Scene scene = scene_of("galaxies", {"abundance=25"});
  const std::map<uint64_t, Sight> sights = sights_by_id(scene);
  const Sight small = std::min_element(sights.begin(), sights.end(), [](auto& one, auto& other) {
                        return one.second.radius < other.second.radius;
                      })->second;
  const Landmark clicked(scene, 0, small, scene.view);
  edit_layer(scene, 0, "arrangement=single", &clicked);
  EXPECT_EQ(nearest_sights(scene, 2).at(0).name, clicked.name);
}

TEST(SingleSight, CanStillBeTiltedAndRolledAgain) {
  Scene scene = scene_of("galaxies", {"form=spiral"});
  const Landmark goal = nearest_sights(scene, 1).at(0);
  scene.view = goal.view;
  edit_layer(scene, 0, "arrangement=single");
  edit_layer(scene, 0, "tilt=90");
  EXPECT_EQ(nearest_sights(scene, 1).at(0).description.facts.at(0).second, "edge on");
  edit_layer(scene, 0, "seed=another");
  EXPECT_NE(nearest_sights(scene, 1).at(0).id, goal.id);
}

TEST(Globes, HoldTheirSizeWhenRingsComeAndGo) {
  for (Scene scene :
       {load_preset("ringed-giant"), load_preset("orrery"), scene_of("planets", {"abundance=25"})}) {
    const size_t last = scene.layers.size() - 1;
    const auto globes = [&](double reach) {
      std::map<uint64_t, double> radii;
      for (const SeenSight& seen : sights_in(scene, Rect().grown(reach)))
        radii[seen.sight.id] = body_radius(scene.layers[last], seen.sight);
      return radii;
    };
    const std::map<uint64_t, double> before = globes(0.3);
    ASSERT_FALSE(before.empty());
    for (const char* rings : {"rings=none", "rings=all", "rings=some"}) {
      edit_layer(scene, last, rings);
      const std::map<uint64_t, double> after = globes(2);
      for (const auto& [id, radius] : before) EXPECT_NEAR(after.at(id), radius, 1e-9) << rings;
    }
  }
}

TEST(Globes, AreFoundByTheRingsThatOverhangTheirSites) {
  for (const char* type : {"planets", "systems"}) {
    const Scene scene = scene_of(type, {"abundance=25", "rings=all", "sized_for=none"});
    for (const auto& [id, sight] : sights_by_id(scene)) {
      const glm::dvec2 rim = sight.centre + 0.99 * sight.radius;
      EXPECT_TRUE(sights_by_id(scene, {rim, rim}).contains(id)) << type;
    }
  }
}

TEST(Handles, ResizeWhateverHasAPlaceAboutItsCentre) {
  for (Scene scene : {scene_of("galaxies", {"arrangement=single", "radius=0.2"}),
                      scene_of("planets", {"arrangement=single", "rings=all"}),
                      scene_of("sun", {"core_radius=0.1"}), scene_of("star_map", {"span=0.4"})}) {
    const Handle edge = handles_in(scene, 0).at(0);
    ASSERT_EQ(edge.kind, Handle::Kind::kLayerEdge);
    drag_handle(scene, edge, edge.point, edge.point * 1.5);
    EXPECT_LT(glm::distance(handles_in(scene, 0).at(0).point, edge.point * 1.5), 1e-9);
    drag_handle(scene, edge, edge.point, {0, 0});
    EXPECT_EQ(handles_in(scene, 0).back().point, glm::dvec2(0));
    EXPECT_EQ(read_scene(write_scene(scene), "stored"), scene);
  }
}

TEST(Handles, TurnAPictureAndAimAPlanetsLight) {
  for (Scene scene : {scene_of("picture"), scene_of("planets", {"arrangement=single"})}) {
    const Handle handle = handles_in(scene, 0).at(1);
    drag_handle(scene, handle, handle.point, {-0.3, -0.3});
    const glm::dvec2 moved = handles_in(scene, 0).at(1).point;
    EXPECT_LT(glm::distance(glm::normalize(moved), glm::normalize(glm::dvec2(-1))), 1e-6);
    const bool is_picture = handle.kind == Handle::Kind::kTurn;
    EXPECT_EQ(parameters_of(scene.layers[0]).find(is_picture ? "angle" : "light_angle").get(),
              Value(is_picture ? 135.0 : -135.0));
  }
}

TEST(Handles, OfAPlanetNeverLieOnOneAnother) {
  for (const char* radius : {"radius=0.05", "radius=0.3", "radius=0.46", "radius=0.6", "radius=1"}) {
    for (int degrees = -180; degrees < 180; degrees += 3) {
      const Scene scene = scene_of(
          "planets", {"arrangement=single", "rings=none", radius, "light_angle=" + std::to_string(degrees)});
      const std::vector<Handle> handles = handles_in(scene, 0);
      EXPECT_GT(glm::distance(handles.at(0).point, handles.at(1).point), 0.055) << radius << ", " << degrees;
    }
  }
}

/// The planet or the sun of a scene's only layer, which is single.
Sight main_body(const Scene& scene) { return sights_in(scene, Rect()).at(0).sight; }

TEST(Globes, HoldTheirSizeWhenTheirClassChanges) {
  Scene scene = scene_of("planets", {"arrangement=single", "radius=0.2"});
  const double before = body_radius(scene.layers[0], main_body(scene));
  for (const std::string_view name : Worlds::kClassNames) {
    edit_layer(scene, 0, "class=" + std::string(name));
    const Sight body = main_body(scene);
    EXPECT_NEAR(name == "comet" ? body.radius : body_radius(scene.layers[0], body), before, 1e-9) << name;
  }
}

TEST(SingleSight, KeepsTheMoonsThatItHad) {
  const Scene start = scene_of("planets", {"class=any", "moons=4"});
  for (const Landmark& goal : nearest_sights(start, 6, {Family::kPlanet})) {
    Scene scene = start;
    scene.view = goal.view;
    edit_layer(scene, 0, "arrangement=single", &goal);
    EXPECT_EQ(nearest_sights(scene, 1, {Family::kPlanet}).at(0).description.facts, goal.description.facts);
  }
}

TEST(LoneSun, HasAGoodSizeInEveryClassAndMakesRoomForPlanetsAgain) {
  Scene scene = scene_of("systems", {"arrangement=single"});
  edit_layer(scene, 0, "planets=0");
  for (const std::string_view name : Systems::kSunClassNames) {
    edit_layer(scene, 0, "sun_class=" + std::string(name));
    EXPECT_NEAR(main_body(scene).radius, 0.25, 1e-9) << name;
    EXPECT_NEAR(glm::length(handles_in(scene, 0).at(0).point), 0.25, 1e-9) << name;
  }
  edit_layer(scene, 0, "planets=3");
  EXPECT_NEAR(scene.layers[0].scatter()->radius, 0.4, 1e-9);
}

TEST(LitBySun, EndsWhenTheLightIsAimedByHandButOnlyIfThereIsASun) {
  Scene scene = scene_of("planets", {"arrangement=single", "lit_by_sun=true"});
  edit_layer(scene, 0, "light_angle=10");
  EXPECT_TRUE(scene.layers[0].as<Planets>()->lit_by_sun);
  scene.layers.push_back(scene_of("sun", {"x=0.5"}).layers[0]);
  edit_layer(scene, 0, "phase=20");
  EXPECT_TRUE(scene.layers[0].as<Planets>()->lit_by_sun);
  edit_layer(scene, 0, "light_angle=20");
  EXPECT_FALSE(scene.layers[0].as<Planets>()->lit_by_sun);
}

}  // namespace
}  // namespace sky
