#pragma once

#include <deque>

#include "direction/riding.hpp"
#include "formats/scene_source.hpp"

namespace sky {

/// A scene under edit, with its history and its file. Moving the view is exploring, not editing: it makes no
/// undo step and no unsaved mark. Where bodies move, the same goes for the time, which belongs with the view.
class Document {
 public:
  explicit Document(LoadedScene loaded);

  /// Edit it freely, then `commit`.
  Scene& scene() { return scene_; }
  const Scene& scene() const { return scene_; }
  /// Makes all that has changed since the last commit one undo step.
  void commit();
  /// If the edits so far put the scene past the limits, takes back the latest and throws InputError.
  void check_edit();

  /// Takes another scene and its file, as one undo step.
  void replace(LoadedScene loaded);
  /// How many steps can be undone.
  size_t step() const { return current_; }
  bool can_undo() const { return current_ > 0; }
  bool can_redo() const { return current_ + 1 < history_.size(); }
  void undo();
  void redo();

  const std::optional<Path>& file() const { return history_[current_].origin->file; }
  /// The view with which the scene was opened, unless the user has chosen another.
  const TimedView& home() const { return history_[current_].origin->home; }
  void set_home(const TimedView& home) { history_[current_].origin->home = home; }
  /// A number that identifies the opened scene. It changes when another scene replaces this one, including by
  /// undo or redo.
  size_t opening() const { return history_[current_].opening; }
  /// The values that Reset restores. It has one layer for each current layer, as that was when the scene was
  /// opened or, for a newer layer, when it was added.
  Scene as_opened() const;
  bool modified() const;
  /// For work that has come back from a recovery copy.
  void mark_unsaved() { history_[current_].origin->unsaved = true; }
  /// Throws InputError or Failure, and then leaves any file that was there alone.
  void save(const Path& path);
  /// Reloads the file if another program has changed it, and returns whether it did. Throws InputError if the
  /// file is now invalid.
  bool reload_if_changed();

 private:
  using FileStamp = std::pair<std::filesystem::file_time_type, uintmax_t>;
  struct Origin : LoadedScene {
    FileStamp stamp;
    TimedView home;
    bool unsaved = false;
  };
  struct State {
    Scene scene;
    std::shared_ptr<Origin> origin;
    Scene as_opened;
    size_t opening = 0;
  };

  static FileStamp stamp_of(const std::optional<Path>& file);
  static State opened(LoadedScene loaded);
  void push(State state);
  void move_to(size_t index);

  Scene scene_;
  Scene last_allowed_;
  std::deque<State> history_;
  size_t current_ = 0;
};

}  // namespace sky
