#include "editor/layers/layer_stack.hpp"

#include "support.hpp"

namespace sky {
namespace {

TEST(AddedLayers, JoinTheUniverseOnlyInsideAGalaxy) {
  const auto joins = [](Scene scene, const char* type) {
    const size_t index = add_layer(scene, make_layer(type), {0, 0});
    return scene.layers[index].parts().in_universe;
  };
  Scene far_out = load_preset("cosmos");
  far_out.view.zoom = -10;
  for (const char* type : {"nebula", "clusters", "shells", "systems", "black_holes"}) {
    EXPECT_TRUE(joins(load_preset("cosmos"), type)) << type;
    EXPECT_FALSE(joins(far_out, type)) << type;
    EXPECT_FALSE(joins(load_preset("voyage"), type)) << type;
  }
}

TEST(AddedLayers, OfWorldsHaveClassesMoveAndTakeTheLightOfASun) {
  Scene scene;
  add_layer(scene, make_layer("planets"));
  add_layer(scene, make_layer("systems"));
  EXPECT_EQ(scene.layers[0].settings, scene_of("planets", {"class=any", "motion=1", "lit_by_sun=true",
                                                           "arrangement=single", "radius=0.18"})
                                          .layers[0]
                                          .settings);
  EXPECT_EQ(scene.layers[1].settings,
            scene_of("systems", {"class=any", "motion=1", "sun_class=any"}).layers[0].settings);
}

}  // namespace
}  // namespace sky
