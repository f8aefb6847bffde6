#include "editor/layer_stack.hpp"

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
  for (const char* type : {"nebula", "clusters", "shells", "systems", "planets"}) {
    EXPECT_TRUE(joins(load_preset("cosmos"), type)) << type;
    EXPECT_FALSE(joins(far_out, type)) << type;
    EXPECT_FALSE(joins(load_preset("voyage"), type)) << type;
  }
}

}  // namespace
}  // namespace sky
