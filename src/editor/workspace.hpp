#pragma once

#include "editor/camera.hpp"
#include "editor/document.hpp"
#include "editor/framing.hpp"
#include "editor/notices.hpp"
#include "editor/preferences.hpp"
#include "editor/recovery.hpp"
#include "editor/sight_navigator.hpp"
#include "editor/view_history.hpp"

namespace sky {

/// All that the viewer knows apart from its window, and the commands that keys and panels share.
/// No command throws: a failure becomes a notice, and leaves the scene alone.
class Workspace {
 public:
  Workspace(const LoadedScene& start, Path settings_file, const Path& recovery_folder);

  Document document;
  Camera camera;
  SightNavigator navigator;
  ViewHistory view_history{document.scene().view};
  Notices notices;
  Preferences preferences;
  size_t selected = 0;             ///< May be past the last layer.
  bool edits_whole_scene = false;  ///< The Layers panel shows the scene's own page, and not that layer's.
  bool solo = false;               ///< Shows the selected layer alone. It is no part of the scene.
  bool has_new_bookmark = false;   ///< Until the Places panel has scrolled to it.
  bool paused = false;
  bool slides_layer = false;  ///< A drag moves the selected layer, and not the view.
  /// How the PNG that has just been opened was exported, until the panels take it.
  std::optional<PictureSettings> opened_picture;
  std::optional<RecoveryCopy> recoverable;  ///< What the launch offers back.

  Scene& scene() { return document.scene(); }
  Layer* selected_layer() { return selected < scene().layers.size() ? &scene().layers[selected] : nullptr; }
  void select(size_t layer) {
    selected = layer;
    edits_whole_scene = false;
  }
  /// The scene as it is on screen: with the clock running, and with solo applied.
  Scene shown() const;
  bool clock_runs() const { return !paused && document.scene().animated(); }
  bool view_is_moving() const { return camera.moving() || navigator.on_autopilot(); }
  /// Whether the view moves on by itself, with no end to wait for.
  bool moves_endlessly() const { return camera.drifting() || navigator.on_autopilot(); }
  bool at_rest() const { return !view_is_moving() && !camera.dragging(); }
  void advance(double seconds);

  /// Changes the settings for this run alone.
  void override_preferences(const std::function<void(Preferences&)>& change) {
    change(preferences);
    change(stored_);
  }

  void open(const Path& path);
  void save(const Path& path);
  void paste(std::string_view text, std::string_view origin = "the clipboard");
  /// Switches to a preset or another scene that has no file, with its subject clear of the panel.
  void show(Scene scene);
  void surprise();
  void new_seed();
  void undo() { step_history(false); }
  void redo() { step_history(true); }

  const UncoveredArea& uncovered_area() const { return uncovered_area_; }
  /// If the view shows a subject, or is flying to one, it moves to keep that in the middle of the open sky.
  void set_uncovered_area(const UncoveredArea& uncovered, bool glide);
  /// Moves the subject of a preset that has just been opened clear of the panel.
  void frame_opening_subject();
  /// Whether the view is where a flight to this sight ends.
  bool is_framed(const Landmark& sight) const;
  View home() const;
  void go_home();
  void go_back();
  void go_forward();
  void fly_to(const View& view) { camera.fly(scene().view, view); }
  void fly_to(const Subject& subject);
  void fly_to(const Landmark& sight);
  void fly_to_next_sight();
  void toggle_autopilot();
  void add_bookmark();
  /// Flies to a bookmark, and brings back its seeds as an edit.
  void visit(const Bookmark& bookmark);

  /// Offers the scene and view that were last left. With `may_return`, it goes back there at once, unless
  /// that scene was unsaved.
  void offer_recovery(bool may_return = true);
  /// Takes the offer.
  void recover();
  /// Unsaved work that another scene replaced, or that a viewer left behind. The newest is first.
  std::vector<RecoveryCopy> earlier_work() const { return earlier_work_; }
  /// Looks again, since other viewers add to it.
  void find_earlier_work();
  void restore(const RecoveryCopy& copy);
  void discard(const RecoveryCopy& copy);

  /// Call it a few times a second: it reloads the file, and keeps the recovery copy and the settings.
  /// `editing` holds back what would disturb a drag.
  void run_periodic_tasks(bool editing);
  /// Call it last.
  void close();

 private:
  void replace(LoadedScene loaded);
  void step_history(bool forward);
  void store_preferences();
  bool rests_on(const std::optional<Subject>& subject) const;
  void return_to_last_view();
  void select_first();
  void tell_warning();
  WorkSnapshot work() const { return {document.scene(), document.file(), document.modified()}; }
  std::optional<WorkSnapshot> worth_keeping() const;
  /// Call it whenever another scene has taken the place of `before`. Says whether that was set aside.
  bool handle_scene_switch(const WorkSnapshot& before);

  UncoveredArea uncovered_area_;
  std::optional<Subject> subject_;  // The last one that was flown to. The view may have left it since.
  std::optional<Subject> home_subject_;
  Path settings_file_;
  Preferences stored_;
  Recovery recovery_;
  std::vector<RecoveryCopy> earlier_work_;
  // The newest copy, apart from this scene's own, holds unsaved work.
  bool unsaved_work_waits_ = false;
  bool recovery_works_ = true;
  double clock_ = 0;  // Runs on from the scene's own time, so that a running clock is no edit.
  double clock_start_ = 0;
};

}  // namespace sky
