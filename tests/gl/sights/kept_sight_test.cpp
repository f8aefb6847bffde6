#include "compose/kept_sight.hpp"

#include "catalogue/address.hpp"
#include "editor/layers/layer_stack.hpp"
#include "formats/scene_text.hpp"
#include "gl_test.hpp"
#include "sights/classes.hpp"

namespace sky {
namespace {

class Keeping : public GlTest, public testing::WithParamInterface<std::string_view> {
 protected:
  Keeping() {
    scene.time = 40;
    sight = nearest_sights(scene, 1, {family_named(GetParam())}).at(0);
    scene.view = sight->view;
  }

  Scene scene = load_preset("cosmos");
  std::optional<Landmark> sight;
};

TEST_P(Keeping, LeavesThePictureAsItWasAndTheSightCanThenBeMovedAway) {
  const Picture before = display(scene, {96, 96});
  const std::string address = address_of(scene, *sight);
  Layer& kept = scene.layers[keep_sight(scene, *sight, "kept")];
  EXPECT_GT(psnr(display(scene, {96, 96}), before), 30);
  EXPECT_EQ(read_scene(write_scene(scene), "copy"), scene);
  EXPECT_EQ(sight_at(scene, address).id, sight->id);

  slide_layer(kept, scene.view, {0.2, 0});
  std::vector<glm::dvec2> places;
  for (const SeenSight& seen : sights_in(scene, Rect().grown(1), 0.1)) {
    if (seen.sight.id == sight->id) places.push_back(seen.sight.centre);
  }
  ASSERT_EQ(places.size(), 1U);
  if (sight->description.class_name != "belt") {
    EXPECT_NEAR(places[0].x, 0.2, 1e-3);
  }
}

TEST_P(Keeping, GivesALayerThatLooksTheSameInAnotherScene) {
  scene.layers = {scene.layers[keep_sight(scene, *sight, "kept")]};
  const Picture here = display(scene, {48, 48});
  scene.seed = "elsewhere";
  EXPECT_GT(here.mean(), 0.002);
  EXPECT_EQ(largest_difference(display(scene, {48, 48}), here), 0);
}

INSTANTIATE_TEST_SUITE_P(A, Keeping,
                         testing::Values("galaxy", "cluster", "nebula", "sun", "planet", "moon", "asteroid",
                                         "comet", "black-hole"));

}  // namespace
}  // namespace sky
