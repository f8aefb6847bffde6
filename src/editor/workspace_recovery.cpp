// The part of the workspace that keeps unsaved work, and brings it back.
#include "editor/workspace.hpp"
#include "storage/atomic_file.hpp"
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

}  // namespace

void Workspace::wait_for_user() {
  waits_for_user_ = true;
  // A launch that has returned to the last place has taken over the copy that held it.
  if (has_switched_scene_) restored_at_launch_ = work();
}

std::optional<WorkSnapshot> Workspace::worth_keeping() const {
  if (waits_for_user_ && !document.modified()) return restored_at_launch_;
  // An untouched scene gets no copy, because that would hide older unsaved work from the next launch.
  const bool untouched = !document.modified() && document.scene().view == home();
  return unsaved_work_waits_ && untouched ? std::nullopt : std::optional(work());
}

bool Workspace::handle_scene_switch(const WorkSnapshot& before) {
  has_switched_scene_ = true;
  waits_for_user_ = false;
  const bool kept = notices.attempt(
      [&] {
        if (before.unsaved) recovery_.set_aside(before);
        if (document.modified()) recovery_.take_back(work());
      },
      "Unsaved work could not be kept, so undo and save it. ");
  unsaved_work_waits_ = unsaved_work_waits_ || before.unsaved;
  find_earlier_work();
  store_bookmarks();
  return kept && before.unsaved;
}

void Workspace::find_earlier_work() {
  earlier_work_ = recovery_.abandoned();
  const auto is_offered = [&](const RecoveryCopy& copy) { return copy.path == recoverable->path; };
  if (recoverable && recoverable->unsaved &&
      std::none_of(earlier_work_.begin(), earlier_work_.end(), is_offered))
    recoverable.reset();
  std::erase_if(earlier_work_, [](const RecoveryCopy& copy) { return !copy.unsaved; });
}

void Workspace::offer_recovery(bool may_return) {
  const std::vector<RecoveryCopy> copies = recovery_.abandoned();
  if (!copies.empty()) recoverable = copies.front();
  find_earlier_work();
  if (may_return && recoverable && !recoverable->unsaved) return_to_last_view();
}

/// Restores a copy that has no unsaved edits. Nothing can be lost by that, so the user is not asked.
void Workspace::return_to_last_view() {
  Scene opening = scene();
  opening.view = document.home();
  const double first_time = document.home_time();
  recover();
  if (scene().bodies_move()) opening.time = scene().time;
  const View first_view = std::exchange(opening.view, scene().view);
  if (opening == scene() && !document.file()) {
    document.set_home(first_view, first_time);
    if (first_view != scene().view)
      notices.post("You are back where you left off. Home returns to the start.");
  }
}

void Workspace::recover() {
  if (const std::optional<RecoveryCopy> copy = std::exchange(recoverable, std::nullopt)) restore(*copy);
}

void Workspace::restore(const RecoveryCopy& copy) {
  notices.attempt([&] {
    const Scene kept = copy.scene();
    const std::optional<LoadedScene> saved = load_if_possible(copy.file);
    std::error_code ignored;
    const bool outdated = saved && std::filesystem::last_write_time(*copy.file, ignored) > copy.written;
    replace(saved.value_or(LoadedScene{kept, copy.file}));
    // The work comes back as an edit of its file, so that undo leads to what was saved.
    if (copy.unsaved || !outdated) scene() = kept;
    scene().view = kept.view;
    if (scene().bodies_move()) scene().time = kept.time;
    restart_history();
    restart_clock();
    document.commit();
    if (!saved && (copy.unsaved || copy.file)) document.mark_unsaved();
    select_first();
    if (outdated && document.modified())
      notices.post(
          to_text(copy.file->filename()) + " has changed since this work. Saving replaces those changes.",
          true);
    recovery_.flush(work());
    remove_copy(copy.path);
    store_bookmarks();
  });
}

bool Workspace::resume(const WorkId& id, const TimedView& at, bool only_if_unsaved) {
  if (WorkId::of(scene()) != id) return resume_copy(id, at, only_if_unsaved);
  move_to(at);
  return true;
}

bool Workspace::resume_copy(const WorkId& id, const TimedView& at, bool only_if_unsaved) {
  const std::vector<RecoveryCopy> copies = recovery_.abandoned();
  const auto found = std::find_if(copies.begin(), copies.end(), [&](const RecoveryCopy& copy) {
    return (copy.unsaved || !only_if_unsaved) && copy.holds(id);
  });
  if (found == copies.end()) return false;
  restore(*found);
  move_to(at);
  return true;
}

void Workspace::remove_copy(const Path& copy) {
  Recovery::discard(copy);
  if (recoverable && recoverable->path == copy) recoverable.reset();
  find_earlier_work();
}

void Workspace::note_discarded(std::function<void()> bring_back) {
  document.commit();
  discarded_.push_back({document.step(), std::move(bring_back)});
  notices.post("Discarded. Ctrl+Z brings it back.");
}

void Workspace::discard(const RecoveryCopy& copy) {
  notices.attempt([&] {
    note_discarded([this, copy, text = copy.text(), offered = recoverable && recoverable->path == copy.path] {
      write_file(copy.path, text);
      std::filesystem::last_write_time(copy.path, copy.written);
      if (offered) recoverable = copy;
    });
  });
  remove_copy(copy.path);
}

void Workspace::undo() {
  document.commit();
  if (discarded_.empty() || discarded_.back().step < document.step()) return step_history(false);
  if (notices.attempt(discarded_.back().bring_back)) notices.post("Brought back what was discarded");
  discarded_.pop_back();
  find_earlier_work();
  store_bookmarks();
}

}  // namespace sky
