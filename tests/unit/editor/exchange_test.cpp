// What the workspace makes of the files that are dropped on it, and of the layers that are pasted.
#include "editor/exchange.hpp"
#include "editor/restoring.hpp"
#include "editor/workspace.hpp"
#include "formats/pictures/png_encoder.hpp"
#include "storage/atomic_file.hpp"
#include "support.hpp"

namespace sky {
namespace {

class Exchange : public testing::Test {
 protected:
  ScratchFolder folder;
  Workspace workspace{
      {load_preset("ringed-giant"), std::nullopt}, folder / "settings.toml", folder / "state"};
  const Scene before = workspace.scene();
};

TEST_F(Exchange, ADroppedPictureBecomesASelectedLayerInOneStepOfUndo) {
  const std::array<uint8_t, 8> pixels{255, 0, 0, 255, 0, 0, 255, 128};
  write_file(folder / "my ship.png", encode_png(pixels.data(), 2, 1, 4));
  open_dropped(workspace, folder / "my ship.png");
  const Layer& layer = *workspace.selected_layer();
  EXPECT_EQ(layer.name, "my ship");
  EXPECT_EQ(layer.as<Pictures>()->image.data()->pixels, std::vector<uint8_t>(pixels.begin(), pixels.end()));
  EXPECT_EQ(pick_sight(workspace.scene(), {0.01, 0}).value().family, Family::kPicture);
  workspace.undo();
  EXPECT_TRUE(workspace.scene() == before);
}

TEST_F(Exchange, GoingToAnotherViewOfTheSameSceneIsNoChangeOfScene) {
  Scene elsewhere = before;
  elsewhere.view = elsewhere.view.panned({3, 1});
  elsewhere.time += 7;
  go_to(workspace, elsewhere);
  EXPECT_TRUE(workspace.shown() == elsewhere);
  EXPECT_EQ(workspace.document.opening(), 0U);
  elsewhere.seed = "another";
  go_to(workspace, elsewhere);
  EXPECT_TRUE(workspace.shown() == elsewhere);
  EXPECT_EQ(workspace.document.opening(), 1U);
}

TEST_F(Exchange, ADroppedPictureThatIsCutShortIsRefusedByName) {
  const std::vector<uint8_t> pixels(size_t{4} * 64, 7);
  write_file(folder / "cut.png", encode_png(pixels.data(), 8, 8, 4).substr(0, 60));
  open_dropped(workspace, folder / "cut.png");
  EXPECT_MENTIONS(workspace.notices.list().back().text, "cut.png");
  EXPECT_TRUE(workspace.scene() == before);
}

TEST_F(Exchange, ALayerThatIsPastedIntoItsOwnSceneShowsBesideItsOriginal) {
  paste(workspace, selected_layer_as_text(workspace));
  const std::vector<SeenSight> seen = sights_in(workspace.scene(), Rect());
  ASSERT_EQ(seen.size(), 2U);
  EXPECT_EQ(seen[0].sight.id, seen[1].sight.id);
}

}  // namespace
}  // namespace sky
