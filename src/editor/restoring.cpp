#include "editor/restoring.hpp"

#include "world/error.hpp"

namespace sky {
namespace {

/// The file as it is now, unless it has gone or is broken.
std::optional<LoadedScene> load_if_possible(const std::optional<Path>& file) {
  std::error_code ignored;
  if (!file || !std::filesystem::is_regular_file(*file, ignored)) return std::nullopt;
  try {
    return load_scene_file(*file);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// Restores a copy that has no unsaved edits. Nothing can be lost by that, so the user is not asked.
void return_to_last_view(Workspace& workspace) {
  Scene opening = workspace.scene();
  const TimedView home = workspace.document.home();
  recover(workspace);
  const Scene& scene = workspace.scene();
  opening.take_place_of(scene);
  if (scene.bodies_move()) opening.time = scene.time;
  if (opening != scene || workspace.document.file()) return;
  workspace.document.set_home(home);
  if (home.view != scene.view)
    workspace.notices.post("You are back where you left off. Home returns to the start.");
}

}  // namespace

void offer_recovery(Workspace& workspace, bool may_return) {
  workspace.kept_work.offer_newest();
  const std::optional<RecoveryCopy>& offered = workspace.kept_work.offered;
  if (may_return && offered && !offered->unsaved) return_to_last_view(workspace);
}

void recover(Workspace& workspace) {
  if (const auto copy = std::exchange(workspace.kept_work.offered, std::nullopt)) restore(workspace, *copy);
}

void restore(Workspace& workspace, const RecoveryCopy& copy) {
  workspace.notices.attempt([&] {
    const Scene kept = copy.scene();
    const std::optional<LoadedScene> saved = load_if_possible(copy.file);
    std::error_code ignored;
    const bool outdated = saved && std::filesystem::last_write_time(*copy.file, ignored) > copy.written;
    workspace.replace(saved.value_or(LoadedScene{kept, copy.file}));
    // The work comes back as an edit of its file, so that undo leads to what was saved.
    Scene& scene = workspace.scene();
    if (copy.unsaved || !outdated) scene = kept;
    scene.take_place_of(kept);
    if (scene.bodies_move()) scene.time = kept.time;
    workspace.observer.restart();
    workspace.document.commit();
    if (!saved && (copy.unsaved || copy.file)) workspace.document.mark_unsaved();
    workspace.select_first();
    if (outdated && workspace.document.modified())
      workspace.notices.post(
          to_text(copy.file->filename()) + " has changed since this work. Saving replaces those changes.",
          true);
    workspace.kept_work.note_restored(copy, workspace.work());
    workspace.store_bookmarks();
  });
}

void discard(Workspace& workspace, const RecoveryCopy& copy) {
  workspace.notices.attempt([&] { workspace.note_discarded(workspace.kept_work.discard(copy)); });
}

bool resume(Workspace& workspace, const WorkId& id, const TimedView& at, bool only_if_unsaved) {
  if (WorkId::of(workspace.scene()) != id) return resume_copy(workspace, id, at, only_if_unsaved);
  workspace.observer.jump_to(at);
  return true;
}

bool resume_copy(Workspace& workspace, const WorkId& id, const TimedView& at, bool only_if_unsaved) {
  const std::optional<RecoveryCopy> copy = workspace.kept_work.copy_of(id, only_if_unsaved);
  if (!copy) return false;
  restore(workspace, *copy);
  workspace.observer.jump_to(at);
  return true;
}

void go_to(Workspace& workspace, Scene wanted) {
  const bool has_own_bookmarks = without_own_bookmarks(wanted) != wanted;
  if (has_own_bookmarks || !resume(workspace, WorkId::of(wanted), TimedView::of(wanted), true))
    workspace.replace({std::move(wanted), std::nullopt});
}

}  // namespace sky
