// What tells the user where they are in a universe, and takes them elsewhere.
#include <glm/geometric.hpp>
#include <set>

#include "editor/workspace.hpp"
#include "sights/address.hpp"
#include "sights/family_tree.hpp"
#include "support.hpp"

namespace sky {
namespace {

class GettingAbout : public testing::Test {
 protected:
  GettingAbout() { workspace.set_uncovered_area({{-0.3, 0}, 0.365}, false); }

  Workspace start() const {
    return {{load_preset("cosmos"), {}}, folder / "settings.toml", folder / "state"};
  }
  void land() {
    while (workspace.camera.moving()) workspace.advance(1);
  }

  ScratchFolder folder;
  Workspace workspace = start();
  Scene& scene = workspace.scene();
  Landmark moon = nearest_sights(scene, 1, {Family::kMoon}).at(0);
  Landmark planet = parent_of(scene, moon).value();
  Landmark sun = parent_of(scene, planet).value();
};

TEST_F(GettingAbout, AFlightToASunShowsItsPlanetsAndASecondTheSunItself) {
  workspace.fly_to(sun);
  land();
  EXPECT_TRUE(workspace.is_framed_with_planets(sun));
  for (const Landmark& child : children_of(scene, sun, 9)) {
    EXPECT_LT(std::abs(child.centre_in(scene).x + 0.3), 0.365);
    EXPECT_GT(child.radius_in(scene), 0.005);
  }
  workspace.fly_to(sun);
  land();
  EXPECT_TRUE(workspace.is_framed(sun));
}

}  // namespace
}  // namespace sky
