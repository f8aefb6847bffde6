#pragma once

#include <functional>

#include "editor/kept/recovery.hpp"

namespace sky {

/// Decides which work gets a recovery copy, and lists the copies that can be restored. Whatever writes a file
/// throws if that fails.
class KeptWork {
 public:
  KeptWork(const Path& folder, WorkSnapshot start);

  std::optional<RecoveryCopy> offered;  ///< The copy that is offered for recovery at launch.

  /// Unsaved work that another scene replaced, or that a viewer left behind. The newest is first.
  std::vector<RecoveryCopy> earlier() const { return earlier_; }
  /// Rereads the folder, to which other viewers may have added copies.
  void find_earlier();
  void offer_newest();
  std::optional<RecoveryCopy> copy_of(const WorkId& id, bool only_if_unsaved) const;
  /// Removes a copy, and returns a function that brings it back.
  std::function<void()> discard(const RecoveryCopy& copy);

  /// Until `stop_waiting`, a save or a switch, the open scene gets no new copy.
  void store_nothing_until_used(const WorkSnapshot& work);
  bool waits_for_user() const { return waits_for_user_; }
  void stop_waiting() { waits_for_user_ = false; }

  void note_saved() { unsaved_work_waits_ = waits_for_user_ = false; }
  /// Sets `before` aside if it was unsaved.
  void note_switch(const WorkSnapshot& before, const WorkSnapshot& now);
  /// A copy has been opened as `work`, which takes its place.
  void note_restored(const RecoveryCopy& copy, const WorkSnapshot& work);

  /// Call it often. `untouched` says that the scene has no edits, and is still at its first view.
  void keep(const WorkSnapshot& work, bool untouched) { recovery_.keep(worth_keeping(work, untouched)); }
  void keep_at_once(const WorkSnapshot& work, bool untouched) {
    recovery_.close(worth_keeping(work, untouched));
  }

 private:
  std::optional<WorkSnapshot> worth_keeping(const WorkSnapshot& work, bool untouched) const;
  void remove(const Path& copy);

  Recovery recovery_;
  std::vector<RecoveryCopy> earlier_;
  // Whether the newest recovery copy, apart from this scene's own, holds unsaved work.
  bool unsaved_work_waits_ = false;
  bool has_switched_scene_ = false;
  bool waits_for_user_ = false;
  std::optional<WorkSnapshot> restored_at_launch_;
};

}  // namespace sky
