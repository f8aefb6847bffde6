// Every listed class can be found in the universe, and can be placed by itself.
#include "body_support.hpp"
#include "catalogue/address.hpp"
#include "catalogue/family_tree.hpp"
#include "universe_support.hpp"

namespace sky {
namespace {

void expect_every_class_is_found_from(const Scene& scene) {
  for (const SightClass& wanted : all_classes()) {
    SCOPED_TRACE(wanted.name);
    SightFilter filter;
    filter.narrow_to_class(wanted.name);
    const std::vector<Landmark> found = nearest_sights(scene, 2, filter);
    EXPECT_EQ(found.size(), 2U);
    for (const Landmark& sight : found) {
      Scene elsewhere = scene;
      elsewhere.view = view_at("1e30", -5);
      elsewhere.time = 1234;
      const Landmark reopened = sight_at(elsewhere, address_of(scene, sight));
      EXPECT_EQ(reopened.id, sight.id);
      EXPECT_EQ(reopened.family, wanted.family);
      EXPECT_EQ(reopened.description.class_name, wanted.name);
    }
  }
}

TEST(Classes, AreFoundFromTheOpeningView) { expect_every_class_is_found_from(load_preset("cosmos")); }

TEST(Classes, AreFoundFromBetweenGalaxies) {
  for (const View& view : {view_at("0", -14), view_at("3e5", -2)}) {
    const Scene scene = cosmos("2", view);
    ASSERT_TRUE(whereabouts(scene).empty());
    expect_every_class_is_found_from(scene);
  }
}

TEST(Classes, AreFoundFromDeepInsideASystem) {
  Scene scene = cosmos("3");
  const View moon = nearest_of(scene, Family::kMoon).view;
  scene.view = moon.zoomed_to(moon.zoom + 3);
  expect_every_class_is_found_from(scene);
}

TEST(Classes, OfBodyCanEachBePlacedSingly) {
  for (const SightClass& wanted : body_classes()) {
    SightFilter filter;
    filter.narrow_to_class(wanted.name);
    const Scene scene = single_body(wanted);
    const std::vector<Landmark> found = nearest_sights(scene, 5, filter);
    ASSERT_EQ(found.size(), 1U) << wanted.name;
    EXPECT_EQ(sight_at(scene, address_of(scene, found[0])).id, found[0].id) << wanted.name;
    if (scene.layers[0].as<Planets>() == nullptr) continue;
    const Scene with_moons = with_setting(scene, "moons=4");
    EXPECT_EQ(children_of(with_moons, sight_at(with_moons, "planets:one"), 9).size(), 4U) << wanted.name;
    EXPECT_EQ(sight_at(with_moons, "planets:one/4").family, Family::kMoon) << wanted.name;
  }
}

}  // namespace
}  // namespace sky
