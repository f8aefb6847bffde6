#include "editor/exchange.hpp"
#include "editor/restoring.hpp"
#include "editor/travel.hpp"
#include "editor/workspace.hpp"
#include "formats/scene_text.hpp"
#include "storage/atomic_file.hpp"
#include "support.hpp"

namespace sky {
namespace {

class EarlierWork : public testing::Test {
 protected:
  using Seeds = std::vector<std::string>;

  Workspace launch() { return {{start, {}}, folder / "settings.toml", folder / "state"}; }
  void work_and_quit(const std::function<void(Workspace&)>& work) {
    Workspace workspace = launch();
    work(workspace);
    workspace.close();
  }
  Seeds listed() {
    Workspace workspace = launch();
    workspace.kept_work.find_earlier();
    Seeds seeds;
    for (const RecoveryCopy& copy : workspace.kept_work.earlier()) seeds.push_back(copy.scene().seed);
    return seeds;
  }
  void save_edit_and_quit(const Path& file) {
    work_and_quit([&](Workspace& workspace) {
      workspace.save(file);
      workspace.scene().seed = "edited";
    });
  }

  ScratchFolder folder;
  Scene start = load_preset("default");
};

TEST_F(EarlierWork, WorkIsOfferedBackOnlyOnceItsViewerHasEnded) {
  Workspace second = launch();
  {
    Workspace first = launch();
    first.scene().seed = "first";
    first.close();
    offer_recovery(second);
    EXPECT_FALSE(second.kept_work.offered);
  }
  offer_recovery(second);
  recover(second);
  EXPECT_EQ(second.scene().seed, "first");
}

TEST_F(EarlierWork, UnsavedWorkSurvivesALookAtAPresetAndComesBackUnsaved) {
  {
    Workspace first = launch();
    first.scene().seed = "precious";
    first.show(load_preset("kali"));
    first.close();
  }
  Workspace second = launch();
  offer_recovery(second);
  recover(second);
  EXPECT_EQ(second.scene().seed, "precious");
  EXPECT_TRUE(second.document.modified());
}

TEST_F(EarlierWork, DoesNotKeepTheViewThatWasLeftFromComingBack) {
  Scene left;
  work_and_quit([&](Workspace& workspace) {
    workspace.scene().seed = "older";
    workspace.show(load_preset("voyage"));
    fly_to_next_sight(workspace);
    workspace.observer.advance(100);
    fly_to_next_sight(workspace);  // It quits on the way.
    left = workspace.scene();
    left.view = workspace.observer.navigator.focus(left)->view;
  });
  for (int launches = 0; launches < 2; ++launches) {
    work_and_quit([&](Workspace& workspace) {
      offer_recovery(workspace);
      EXPECT_EQ(workspace.scene(), left);
      EXPECT_FALSE(workspace.kept_work.offered || workspace.document.modified());
    });
  }
  EXPECT_EQ(listed(), Seeds{"older"});
}

TEST_F(EarlierWork, TheNextLaunchReturnsToACamera) {
  Scene left;
  work_and_quit([&](Workspace& workspace) {
    workspace.show(load_preset("home-world"));
    toggle_orbit(workspace);
    workspace.observer.finish_flight();
    left = workspace.scene();
  });
  ASSERT_TRUE(left.camera.used());
  work_and_quit([&](Workspace& workspace) {
    offer_recovery(workspace);
    EXPECT_EQ(workspace.scene(), left);
  });
}

TEST_F(EarlierWork, IsOfferedAgainIfTheOfferWasNotAnswered) {
  work_and_quit([](Workspace& workspace) { workspace.scene().seed = "precious"; });
  for (int launches = 0; launches < 2; ++launches) {
    work_and_quit([](Workspace& workspace) {
      offer_recovery(workspace);
      EXPECT_TRUE(workspace.kept_work.offered);
    });
  }
}

TEST_F(EarlierWork, TheLastSceneComesBackEvenIfItsViewNeverMoved) {
  work_and_quit([](Workspace& workspace) { workspace.scene().view.zoom = 5; });
  const Scene usual = std::exchange(start, load_preset("kali"));
  work_and_quit([](Workspace&) {});
  start = usual;
  Workspace workspace = launch();
  offer_recovery(workspace);
  EXPECT_EQ(workspace.scene(), load_preset("kali"));
}

TEST_F(EarlierWork, IsKeptWhateverReplacesIt) {
  const Path other = folder / "other.toml";
  write_file(other, "seed = 'other'");
  work_and_quit([&](Workspace& workspace) {
    workspace.scene().seed = "preset";
    workspace.show(load_preset("kali"));
    workspace.scene().seed = "paste";
    paste(workspace, "seed = 'pasted'");
    workspace.scene().seed = "surprise";
    workspace.surprise();
    workspace.scene().seed = "open";
    workspace.open(other);
    workspace.scene().seed = "reload";
    write_file(other, "seed = 'changed outside'");
    workspace.run_periodic_tasks(false);
    workspace.scene().seed = "quit";
  });
  EXPECT_EQ(listed(), (Seeds{"quit", "reload", "open", "surprise", "paste", "preset"}));
}

TEST_F(EarlierWork, IsListedOnceAndOnlyWhileItIsNotOpen) {
  Workspace workspace = launch();
  workspace.scene().seed = "precious";
  workspace.surprise();
  workspace.undo();
  EXPECT_EQ(listed(), Seeds{});
  workspace.redo();
  ASSERT_EQ(listed(), Seeds{"precious"});
  restore(workspace, workspace.kept_work.earlier().front());
  EXPECT_EQ(listed(), Seeds{});
  workspace.undo();
  EXPECT_EQ(listed(), Seeds{"precious"});
}

TEST_F(EarlierWork, IsNotCrowdedOutByLaunchesThatOnlyLookAround) {
  work_and_quit([](Workspace& workspace) { workspace.scene().seed = "precious"; });
  for (int count = 0; count < 110; ++count)
    work_and_quit([](Workspace& workspace) { workspace.scene().view.zoom = 5; });
  EXPECT_EQ(listed(), Seeds{"precious"});
  Workspace workspace = launch();
  offer_recovery(workspace);
  recover(workspace);
  EXPECT_EQ(workspace.scene().view.zoom, 5);
}

TEST_F(EarlierWork, ComesBackAsAnEditOfItsFile) {
  const Path file = folder / "grün\n100%41.toml";
  save_edit_and_quit(file);
  Workspace workspace = launch();
  offer_recovery(workspace);
  recover(workspace);
  EXPECT_EQ(workspace.document.file(), file);
  EXPECT_EQ(workspace.scene().seed, "edited");
  EXPECT_TRUE(workspace.document.modified());
  workspace.undo();
  EXPECT_EQ(workspace.document.file(), file);
  EXPECT_FALSE(workspace.document.modified());
}

TEST_F(EarlierWork, ComesBackIfItsFileHasGoneOrChanged) {
  save_edit_and_quit(folder / "gone.toml");
  save_edit_and_quit(folder / "changed.toml");
  std::filesystem::remove(folder / "gone.toml");
  write_file(folder / "changed.toml", "seed = 'newer'");
  std::filesystem::last_write_time(folder / "changed.toml", std::filesystem::file_time_type::clock::now());
  Workspace workspace = launch();
  workspace.kept_work.find_earlier();
  const std::vector<RecoveryCopy> copies = workspace.kept_work.earlier();
  restore(workspace, copies.at(0));
  EXPECT_MENTIONS(workspace.notices.list().back().text, "changed.toml has changed");
  restore(workspace, copies.at(1));
  EXPECT_EQ(workspace.document.file(), folder / "gone.toml");
  EXPECT_EQ(workspace.scene().seed, "edited");
  EXPECT_TRUE(workspace.document.modified());
}

TEST_F(EarlierWork, IncludesTheCopiesOfVersionOne) {
  make_folder(folder / "state");
  write_file(folder / "state/recovery-0123456789abcdef.toml", write_scene(start));
  EXPECT_EQ(listed(), Seeds{start.seed});
}

}  // namespace
}  // namespace sky
