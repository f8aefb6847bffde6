#include "app/dynamic_resolution.hpp"
#include "editor/exchange.hpp"
#include "editor/layers/layer_stack.hpp"
#include "editor/workspace.hpp"
#include "formats/scene_text.hpp"
#include "storage/atomic_file.hpp"
#include "support.hpp"

namespace sky {
namespace {

class Editor : public testing::Test {
 protected:
  Workspace launch() { return {{start, {}}, folder / "settings.toml", folder / "state"}; }

  ScratchFolder folder;
  Scene start = load_preset("default");
};

TEST_F(Editor, AFileThatFailsToLoadLeavesTheSceneAloneAndSaysWhy) {
  Workspace workspace = launch();
  write_file(folder / "bad.toml", "sede = 1\n");
  workspace.open(folder / "bad.toml");
  EXPECT_EQ(workspace.scene(), start);
  EXPECT_MENTIONS(workspace.notices.list().back().text, "bad.toml:1: unknown key \"sede\"");
}

TEST_F(Editor, UndoBringsBackUnsavedWorkAndItsFileAfterAnotherSceneIsShown) {
  Workspace workspace = launch();
  workspace.save(folder / "mine.toml");
  workspace.scene().seed = "unsaved";
  workspace.scene().view.zoom = 7;
  const Scene work = workspace.scene();
  workspace.show(load_preset("kali"));
  EXPECT_FALSE(workspace.document.file());
  workspace.undo();
  EXPECT_EQ(workspace.scene(), work);
  EXPECT_EQ(workspace.document.file(), folder / "mine.toml");
  EXPECT_TRUE(workspace.document.modified());
}

TEST_F(Editor, TheChosenLayerStaysChosenThroughUndoAndRedo) {
  Workspace workspace = launch();
  const std::string chosen = workspace.scene().layers.front().name;
  workspace.selected = move_layer(workspace.scene(), 0, 1);
  workspace.undo();
  EXPECT_EQ(workspace.selected, 0U);
  workspace.redo();
  EXPECT_EQ(workspace.selected, 1U);
  EXPECT_EQ(workspace.scene().layers[1].name, chosen);
}

TEST_F(Editor, AnOutsideEditReloadsAndKeepsTheCamera) {
  Workspace workspace = launch();
  workspace.save(folder / "mine.toml");
  workspace.scene().view.zoom = 3;
  start.seed = "changed outside";
  write_file(folder / "mine.toml", write_scene(start));
  workspace.run_periodic_tasks(false);
  EXPECT_EQ(workspace.scene().seed, "changed outside");
  EXPECT_EQ(workspace.scene().view.zoom, 3);
  EXPECT_FALSE(workspace.document.modified());
}

TEST_F(Editor, AnEditPastTheLimitsIsTakenBack) {
  Document document({start, {}});
  apply_setting(document.scene(), "stars.depth=8");
  document.check_edit();
  const Scene allowed = document.scene();
  apply_setting(document.scene(), "stars.ratio=3.5");
  EXPECT_MENTIONS(refusal([&] { document.check_edit(); }), "limit on work");
  EXPECT_EQ(document.scene(), allowed);
}

TEST_F(Editor, OpeningLayersThatDoubleEachOtherSaysSoQuietly) {
  Workspace workspace = launch();
  EXPECT_TRUE(workspace.notices.list().empty());
  paste(workspace, "[[layer]]\ntype = 'point_stars'\n[[layer]]\ntype = 'point_stars'\n");
  EXPECT_MENTIONS(workspace.notices.list().front().text, "double each other");
  EXPECT_FALSE(workspace.notices.list().front().error);
}

TEST_F(Editor, ResetFollowsALayerThroughRenamingMovingAndSaving) {
  Document document({scene_of("nebula", {"scale=3"}), {}});
  Scene& scene = document.scene();
  const auto scale_as_opened = [&](size_t index) {
    document.commit();
    return document.as_opened().layers.at(index).as<Nebula>()->scale;
  };
  apply_setting(scene, "nebula.scale=4");
  scene.layers[0].name = "cloud";
  EXPECT_EQ(scale_as_opened(0), 3);
  duplicate_layer(scene, 0);
  EXPECT_EQ(scale_as_opened(1), 4);
  move_layer(scene, 0, 1);
  EXPECT_EQ(scale_as_opened(1), 3);
  document.save(folder / "saved.toml");
  remove_layer(scene, 0);
  EXPECT_EQ(scale_as_opened(0), 3);
  document.undo();
  EXPECT_EQ(scale_as_opened(0), 4);
}

TEST_F(Editor, TwoViewersKeepEachOthersSettings) {
  Workspace first = launch();
  Workspace second = launch();
  first.preferences.interface_scale = 2;
  first.save(folder / "a.toml");
  second.save(folder / "b.toml");
  first.close();
  second.close();
  const Preferences stored = Preferences::load(folder / "settings.toml");
  EXPECT_EQ(stored.interface_scale, 2);
  EXPECT_EQ(stored.recent, (std::vector{folder / "b.toml", folder / "a.toml"}));
}

TEST(LayerStack, ADuplicateIsATrueCopyWithTheNextNumber) {
  Scene scene = scene_of("nebula", {"scale=3"});
  for (const size_t original : {0U, 1U, 2U, 1U}) duplicate_layer(scene, original);
  std::vector<std::string> names;
  for (Layer layer : scene.layers) {
    names.push_back(std::exchange(layer.name, "nebula"));
    EXPECT_EQ(layer, scene.layers[0]);
  }
  EXPECT_EQ(names, (std::vector<std::string>{"nebula", "nebula_2", "nebula_5", "nebula_3", "nebula_4"}));
  scene.layers[0].name = "ngc_7000";
  duplicate_layer(scene, 0);
  EXPECT_EQ(scene.layers[1].name, "ngc_7001");
}

TEST(DynamicResolution, FindsTheFinestLevelThatHoldsTheRate) {
  const auto chosen = [](double full_cost) {
    DynamicResolution resolution;
    for (int frame = 0; frame < 2000; ++frame)
      resolution.observe(3 + full_cost / std::pow(resolution.coarseness(Preferences::Quality::kAuto), 2),
                         16.7, 1080);
    return resolution.coarseness(Preferences::Quality::kAuto);
  };
  EXPECT_EQ(chosen(4), 1);
  EXPECT_EQ(chosen(150), 4);
  EXPECT_EQ(chosen(5000), 4);
  EXPECT_EQ(DynamicResolution().coarseness(Preferences::Quality::kFull), 1);
}

TEST(DynamicResolution, WithNoTimerItFollowsLateFramesAndRecovers) {
  DynamicResolution resolution;
  const auto after = [&](double interval) {
    for (int frame = 0; frame < 400; ++frame) resolution.observe_interval(interval, 16.7, 2160);
    return resolution.coarseness(Preferences::Quality::kAuto);
  };
  EXPECT_EQ(after(16.7), 3);
  EXPECT_EQ(after(33.3), 8);
  EXPECT_EQ(after(16.7), 3);
}

TEST(Preferences, KeepTheSizeOfTheWindowAndIgnoreAWrongOne) {
  const ScratchFolder folder;
  const Path file = folder / "settings.toml";
  const Preferences left{.window = {{700, 500}, true}};
  left.store(file, {});
  EXPECT_EQ(Preferences::load(file).window, left.window);

  write_file(file, "labels = 'true'\n[window]\nwidth = -3\nheight = 'tall'\n");
  EXPECT_EQ(Preferences::load(file), Preferences{.labels = true});
}

}  // namespace
}  // namespace sky
