#pragma once

#include "editor/document.hpp"
#include "editor/kept/kept_bookmarks.hpp"
#include "editor/kept/kept_work.hpp"
#include "editor/kept/preferences.hpp"
#include "editor/kept/visited_sights.hpp"
#include "editor/notices.hpp"
#include "navigation/trail.hpp"

namespace sky {

/// The parts of the viewer's state apart from its window, and the commands that involve several of them. More
/// such commands are in exchange.hpp, restoring.hpp and travel.hpp. No command throws: a failure becomes a
/// notice, and leaves the scene unchanged.
class Workspace {
 public:
  Workspace(const LoadedScene& start, Path settings_file, const Path& state_folder);

  Document document;
  Observer observer{document.scene()};
  Trail trail;
  Notices notices;
  // These four are saved between runs.
  Preferences preferences;
  KeptWork kept_work;
  KeptBookmarks kept_bookmarks;
  VisitedSights visited;

  size_t selected = 0;             ///< May be past the last layer.
  bool edits_whole_scene = false;  ///< The Layers panel shows the scene's own page, and not that layer's.
  bool solo = false;               ///< Shows the selected layer alone. It is no part of the scene.
  bool has_new_bookmark = false;   ///< Stays true until the Places panel has scrolled to the new bookmark.
  bool has_new_layer = false;      ///< Stays true until the side panel has turned to the Layers tab.
  bool slides_layer = false;       ///< A drag moves the selected layer, and not the view.
  /// The export settings of a picture that has just been opened. The Export panel reads and clears them.
  std::optional<PictureSettings> opened_picture;

  std::map<std::string, int> sites_seen;  ///< How many of each world's, by its address.

  Scene& scene() { return document.scene(); }
  Layer* selected_layer() { return selected < scene().layers.size() ? &scene().layers[selected] : nullptr; }
  void select(size_t layer) {
    selected = layer;
    edits_whole_scene = false;
  }
  /// Selects the layer that people most want to tune first.
  void select_first();
  /// These are the observer's, with solo applied.
  Scene shown() const { return with_solo(observer.shown()); }
  Scene shown_at_last_rest() const { return with_solo(observer.at_last_rest()); }
  WorkSnapshot work() const { return {document.scene(), document.file(), document.modified()}; }

  /// Call it in each frame, after any edit of the scene. It also notes the sights
  /// that the user is at, and says so if a surface has stopped a zoom. `seconds` have passed since the last
  /// call.
  void update_trail(double seconds);

  /// Says how to move, the first time that the camera is in orbit and the first time that it is on the
  /// ground.
  void explain_camera();

  /// Changes the settings for this run alone.
  void override_preferences(const std::function<void(Preferences&)>& change) {
    change(preferences);
    change(stored_);
  }

  /// Switches to another scene, and sets unsaved work aside. Unlike the commands, it may throw.
  void replace(LoadedScene loaded);
  void open(const Path& path);
  void save(const Path& path);
  /// Switches to a preset or another scene that has no file, with its subject clear of the panel.
  void show(Scene scene);
  /// Every third is a landscape.
  void surprise();
  void new_seed();

  void undo();
  bool can_undo() const { return document.can_undo() || !discarded_.empty(); }
  void redo() { step_history(true); }
  /// For something outside the scene that has been removed. The next undo at this point of the document's
  /// history calls `bring_back`.
  void note_discarded(std::function<void()> bring_back);

  /// Call it once the launch is complete. Until the user steers, edits, saves or opens something, the run is
  /// not remembered, so a screensaver leaves the last place and the last work as they were.
  void store_nothing_until_used();
  /// Returns whether the list of earlier bookmarks has changed.
  bool store_bookmarks(bool after_undo = false);
  /// Call this a few times a second. It writes the recovery copy, saves the settings, and reloads the file if
  /// that has changed. While `editing`, it skips the last two, which would disturb a drag. Returns whether
  /// the panels have news.
  bool run_periodic_tasks(bool editing);
  /// Saves the settings and the recovery copy at once, since a hidden page may never be shown again.
  void store_now();
  /// Does that too. Call this last.
  void close();

 private:
  struct Discarded {
    size_t step;  // Of the document's history.
    std::function<void()> bring_back;
  };

  Scene with_solo(Scene scene) const;
  void step_history(bool forward);
  void tell_warning();
  void notice_the_user();
  bool is_untouched() const;
  void store_preferences();
  void store_visits();
  /// Call this whenever another scene has replaced `before`. Returns whether `before` had unsaved edits,
  /// which were set aside for recovery.
  bool handle_scene_switch(const WorkSnapshot& before);

  Path settings_file_;
  Preferences stored_;
  std::vector<Discarded> discarded_;  // The latest last.
  bool recovery_works_ = true;
  bool has_explained_surface_ = false;
  bool has_explained_orbit_ = false;
  bool has_explained_ground_ = false;
  int surprises_ = 0;
};

}  // namespace sky
