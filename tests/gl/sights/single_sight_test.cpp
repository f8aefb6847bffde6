#include "compose/kept_sight.hpp"

#include "catalogue/catalogue.hpp"
#include "gl_test.hpp"

namespace sky {
namespace {

using KeptSight = GlTest;

TEST_F(KeptSight, HasThePixelsThatItHadAmongTheOthers) {
  for (const char* type : {"galaxies", "clusters", "shells", "systems", "planets", "black_holes"}) {
    const Scene start = scene_of(type, {"abundance=0.02"});  // So few that it is nearly alone in its view.
    int compared = 0;
    for (const Landmark& goal : nearest_sights(start, 3)) {
      Scene scene = start;
      scene.view = goal.view;
      // A disc is so bright that even a tiny neighbour would count.
      if (goal.family == Family::kBlackHole && sights_in(scene, Rect().grown(0.5), 0.005).size() > 1)
        continue;
      ++compared;
      const Picture scattered = display(scene, {96, 96});
      for (const SeenSight& seen : sights_in(scene, Rect())) {
        if (seen.sight.id == goal.id) make_single(scene.layers[0], scene.view, seen.sight);
      }
      ASSERT_TRUE(scene.layers[0].placed());
      EXPECT_LT(mean_difference(display(scene, {96, 96}), scattered), 0.002 * scattered.mean()) << goal.name;
    }
    EXPECT_GT(compared, 0) << type;
  }
}

}  // namespace
}  // namespace sky
