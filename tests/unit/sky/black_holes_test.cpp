#include "catalogue/address.hpp"
#include "catalogue/family_tree.hpp"
#include "direction/autopilot.hpp"
#include "navigation/homing.hpp"
#include "sights/lensing/lenses.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "sights/solid_bodies.hpp"
#include "universe_support.hpp"

namespace sky {
namespace {

TEST(BlackHoles, LieAtTheCoresOfGalaxiesAndHaveAddresses) {
  const Scene scene = cosmos("4", view_at("1e300", -20));
  int cores = 0;
  for (const Landmark& galaxy : nearest_sights(scene, 8, {Family::kGalaxy})) {
    const std::vector<Landmark> holes = children_of(scene, galaxy, 1, {Family::kBlackHole});
    const std::string& kind = galaxy.description.class_name;
    const bool at_core =
        !holes.empty() && glm::length(galaxy.view.locate(holes[0].view.x, holes[0].view.y)) < 1e-4;
    EXPECT_EQ(at_core, kind != "irregular" && kind != "starburst" && kind != "colliding-pair") << kind;
    if (!at_core) continue;
    ++cores;
    EXPECT_EQ(sight_at(scene, address_of(scene, holes[0])).id, holes[0].id);
    EXPECT_EQ(parent_address_of(scene, holes[0]), address_of(scene, galaxy));
  }
  EXPECT_GT(cores, 3);
}

TEST(BlackHoles, AreRareAmongTheStars) {
  Scene scene = cosmos("5");
  size_t seen = 0;
  for (int view = 0; view < 100; ++view) {
    scene.view = View{{}, {}, 12}.panned({2.0 * view, 0});
    seen += sights_of(view_of(scene, scene.layers.back()), {Rect::of_picture({16, 9}), 0.01}).size();
  }
  EXPECT_GT(seen, 0U);
  EXPECT_LT(seen, 25U);
  for (const Landmark& hole : nearest_sights(scene, 5, {Family::kBlackHole}))
    EXPECT_EQ(sight_at(scene, address_of(scene, hole)).id, hole.id);
}

TEST(BlackHoles, TheWheelFindsTheOneInAGalaxysCoreAndStopsAtIt) {
  Scene scene = cosmos("6");
  const Landmark galaxy = whereabouts(scene).at(0);
  const Landmark hole = children_of(scene, galaxy, 1, {Family::kBlackHole}).at(0);
  scene.view = galaxy.view;
  Homing homing;
  for (int notch = 0; notch < 200; ++notch) scene.view = homing.zoomed(scene, 0.1, {0.01, -0.012});
  EXPECT_NEAR(hole.radius_in(scene), kClosestApproach, 0.1);
  EXPECT_LT(glm::length(hole.centre_in(scene)), 1.5);
}

TEST(BlackHoles, AClickOnABentStarMeansThatStar) {
  Scene scene = cosmos("7");
  const Landmark hole = nearest_of(scene, Family::kBlackHole);
  scene.view = hole.view.zoomed_to(hole.view.zoom - 1);
  Lenses lenses;
  lenses.add_behind(scene.layers.back(), {{.radius = hole.radius_in(scene)}});
  ListedStar brightest;
  for (const auto& [id, star] : stars_by_id(scene)) {
    const double distance = glm::length(from_pixels(star.pixel, {1920, 1080}));
    if (distance > 0.2 && distance < 0.3 && star.layer->name == "stars" &&
        star.brightness > brightest.brightness)
      brightest = star;
  }
  const glm::dvec2 source = from_pixels(brightest.pixel, {1920, 1080});
  std::vector<LensImage> images;
  lenses.add_images(source, images);
  ASSERT_GT(glm::distance(images.at(0).place, source), 0.02);
  EXPECT_EQ(pick_sight(scene, images[0].place).value().id, brightest.id);
  EXPECT_EQ(pick_sight(scene, {0.01, 0}).value().id, hole.id);
}

TEST(BlackHoles, TheAutopilotVisitsOneNowAndThen) {
  Autopilot autopilot(cosmos("1"));
  int lingering = 0;
  for (int seconds = 0; seconds < 600; seconds += 2)
    lingering +=
        autopilot.lingers_at(seconds) && autopilot.goal_at(seconds).family == Family::kBlackHole ? 2 : 0;
  EXPECT_GE(lingering, 10);
  EXPECT_LE(lingering, 50);
}

}  // namespace
}  // namespace sky
