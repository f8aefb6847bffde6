#include "editor/travel.hpp"
#include "editor/workspace.hpp"
#include "formats/scene_text.hpp"
#include "support.hpp"

namespace sky {
namespace {

class Bookmarks : public testing::Test {
 protected:
  void land() {
    workspace.document.commit();
    while (workspace.observer.camera.moving()) workspace.observer.advance(1);
  }
  std::string sight_at(size_t bookmark) {
    visit_bookmark(workspace, Bookmark(scene.bookmarks.at(bookmark)));
    land();
    return nearest_sights(scene, 1).at(0).name;
  }

  ScratchFolder folder;
  Workspace workspace{{load_preset("voyage"), {}}, folder / "settings.toml", folder / "state"};
  Scene& scene = workspace.scene();
};

TEST_F(Bookmarks, AreNamedAfterTheirSightAndNeverAlike) {
  const Landmark sight = nearest_sights(scene, 2).at(1);
  scene.view = sight.view;
  add_bookmark(workspace);
  add_bookmark(workspace);
  EXPECT_TRUE(scene.bookmarks.at(3).name.starts_with(sight.name + ", a")) << scene.bookmarks.at(3).name;
  EXPECT_EQ(scene.bookmarks.at(4).name, scene.bookmarks.at(3).name + " (2)");
  workspace.show(load_preset("fractal"));
  add_bookmark(workspace);
  add_bookmark(workspace);
  scene.bookmarks.erase(scene.bookmarks.begin());
  add_bookmark(workspace);
  EXPECT_EQ(scene.bookmarks.at(1).name, "Place 3");
}

TEST_F(Bookmarks, BringBackTheirOwnSkyAfterANewSeedAndASave) {
  workspace.new_seed();
  fly_to_next_sight(workspace);
  land();
  const std::string second = nearest_sights(scene, 1).at(0).name;
  add_bookmark(workspace);
  workspace.new_seed();
  land();
  workspace.show(read_scene(write_scene(scene), "stored"));
  EXPECT_EQ(sight_at(0), "Lirondekes");  // The preset's own bookmarks state no seed.
  EXPECT_EQ(sight_at(3), second);
  workspace.undo();
  EXPECT_EQ(scene.seed, "voyage-324");
  EXPECT_EQ(workspace.notices.list().back().text, "Undid Seed");
}

TEST_F(Bookmarks, OutlastANewSeedAndANewNameForTheLayerOfTheirSight) {
  apply_setting(scene, "galaxies.seed=rolled");
  land();
  apply_setting(scene, "galaxies.name=spirals");
  apply_setting(scene, "nebula.color=green");
  land();
  const Layer nebula = scene.layers[4];
  EXPECT_EQ(sight_at(0), "Lirondekes");
  EXPECT_EQ(scene.layers[4], nebula);
}

}  // namespace
}  // namespace sky
