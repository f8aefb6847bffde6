#pragma once

#include <map>

#include "formats/files.hpp"
#include "scene/scene.hpp"

namespace sky {

/// The scene without the bookmarks that the user has made. Those of a preset stay.
Scene without_own_bookmarks(Scene scene);

/// The user's bookmarks in every sky, whether or not a scene was saved with them. A sky is a seed together
/// with the kinds and seeds of the endless layers, so it outlasts any slider, and any single thing that is
/// added. Each bookmark is a file of its own, so two viewers never overwrite each other's.
class KeptBookmarks {
 public:
  explicit KeptBookmarks(Path folder) : folder_(std::move(folder)) {}

  // These four throw if a file cannot be written.

  /// Keeps the bookmarks that have been added since the last call, and forgets those that have been removed.
  /// A new `opening` says that this is another scene, whose bookmarks are neither. Undoing the adding of one
  /// from `elsewhere` only puts it back there.
  void follow(const Scene& scene, size_t opening, bool by_undo);
  /// For a scene that has no other home.
  void keep_all_of(const Scene& scene) const;
  void keep(const Scene& scene, const Bookmark& bookmark) const;
  void forget(const Bookmark& bookmark) const;

  /// Rereads the folder, and says whether `elsewhere` has changed.
  bool refresh(const Scene& scene);
  /// The bookmarks of the scene's sky that the scene itself lacks, the oldest first.
  const std::vector<Bookmark>& elsewhere() const { return elsewhere_; }

 private:
  Path folder_;
  std::optional<size_t> opening_;
  std::vector<Bookmark> followed_;
  std::vector<Bookmark> added_from_elsewhere_;
  std::map<Path, std::vector<Bookmark>>
      read_;  // What each file holds: one bookmark, or none if it is damaged.
  std::vector<Bookmark> elsewhere_;
};

}  // namespace sky
