#pragma once

#include "editor/document.hpp"
#include "editor/kept/kept_bookmarks.hpp"
#include "editor/kept/preferences.hpp"
#include "editor/kept/recovery.hpp"
#include "editor/kept/visited_sights.hpp"
#include "editor/notices.hpp"
#include "navigation/camera.hpp"
#include "navigation/framing.hpp"
#include "navigation/homing.hpp"
#include "navigation/rider.hpp"
#include "navigation/sight_navigator.hpp"
#include "navigation/trail.hpp"
#include "navigation/view_history.hpp"
#include "navigation/visible_motion.hpp"

namespace sky {

/// The viewer's state apart from its window, and the commands that keys and panels share. No command throws:
/// a failure becomes a notice, and leaves the scene unchanged.
class Workspace {
 public:
  Workspace(const LoadedScene& start, Path settings_file, const Path& recovery_folder);

  Document document;
  Camera camera;
  SightNavigator navigator;
  ViewHistory view_history{document.scene().view, document.scene().time};
  Notices notices;
  Preferences preferences;
  size_t selected = 0;             ///< May be past the last layer.
  bool edits_whole_scene = false;  ///< The Layers panel shows the scene's own page, and not that layer's.
  bool solo = false;               ///< Shows the selected layer alone. It is no part of the scene.
  bool has_new_bookmark = false;   ///< Stays true until the Places panel has scrolled to the new bookmark.
  bool has_new_layer = false;      ///< Stays true until the side panel has turned to the Layers tab.
  bool paused = false;
  bool scrubbing = false;     ///< The user is dragging the time, so it does not run by itself.
  bool slides_layer = false;  ///< A drag moves the selected layer, and not the view.
  /// The export settings of a picture that has just been opened. The Export panel reads and clears them.
  std::optional<PictureSettings> opened_picture;
  std::optional<RecoveryCopy> recoverable;  ///< The copy that is offered for recovery at launch.

  Scene& scene() { return document.scene(); }
  Layer* selected_layer() { return selected < scene().layers.size() ? &scene().layers[selected] : nullptr; }
  void select(size_t layer) {
    selected = layer;
    edits_whole_scene = false;
  }
  /// The scene as it is on screen: with the clock running, the view riding, and solo applied.
  Scene shown() const;
  /// While the camera rests, the document keeps the view and the time at which it came to rest, so a running
  /// clock disturbs nothing that compares scenes. This brings the two up to the present, if bodies move. Call
  /// it before changing the document's view, and before using it as the view on screen.
  void catch_up();

  double time() const { return present().time; }
  /// Moves the clock, and the view with the body that it is near.
  void set_time(double time);
  /// Moves the clock by steps of a few seconds, which are longer while time runs faster.
  void skip_time(int steps) { set_time(time() + 5 * time_rate_ * steps); }
  double time_rate() const { return time_rate_; }
  /// Doubles the speed of time for each step, or halves it for each negative one.
  void change_time_rate(int steps);
  /// What time would change in the picture, as of the last `advance`, `stand_idle` or `survey_motion`.
  const VisibleMotion& motion() const { return motion_; }
  void survey_motion();
  /// The width of the picture over its height, which decides what is in view.
  void set_aspect(double aspect);
  /// The clock stands still while nothing in view would show that it runs.
  bool clock_runs() const { return !paused && !scrubbing && motion_.any(); }
  /// The part of `advance` that lets time pass.
  void run_clock(double seconds);

  bool view_is_moving() const { return camera.moving() || navigator.on_autopilot(); }
  /// Whether the view keeps moving until it is stopped, in a drift or under the autopilot.
  bool moves_endlessly() const { return camera.drifting() || navigator.on_autopilot(); }
  bool at_rest() const { return !view_is_moving() && !camera.dragging(); }
  void advance(double seconds);
  /// Call it in place of `advance` for time in which nothing moved and the clock stood still.
  void stand_idle(double seconds);
  /// The view after a zoom about a point. In a universe, the zoom homes on what is there.
  View guided_zoom(double doublings, glm::dvec2 about);

  /// Changes the settings for this run alone.
  void override_preferences(const std::function<void(Preferences&)>& change) {
    change(preferences);
    change(stored_);
  }

  void open(const Path& path);
  void save(const Path& path);
  /// Takes a scene, a copied layer, or any text with a link in it.
  void paste(std::string_view text, std::string_view origin = "the clipboard");
  /// Opens a scene or a screenshot. Any other picture is added to the sky, as a layer.
  void open_dropped(const Path& path);
  /// Makes a sight a layer of its own, and selects that.
  void keep(const Landmark& sight);
  /// The selected layer, as text that `paste` adds to any scene. Throws InputError.
  std::string selected_layer_as_text() const;
  /// The link to the view on screen, or to the view that frames a sight. Throws InputError.
  std::string link(const Landmark* sight = nullptr) const;
  /// Switches to a preset or another scene that has no file, with its subject clear of the panel.
  void show(Scene scene);
  /// Like `show`, but at the scene's own view. If only the view and the time differ, it is no change of
  /// scene.
  void go_to(Scene wanted);
  void surprise();
  void new_seed();
  /// It also takes back the discarding of earlier work, or of an earlier bookmark.
  void undo();
  bool can_undo() const { return document.can_undo() || !discarded_.empty(); }
  void redo() { step_history(true); }

  /// Where the view is. Call `update_trail` in each frame before reading it, after any edit of the scene.
  const Trail& trail() const { return trail_; }
  void update_trail();
  /// The sights that have been in focus, or in the trail of a view at rest.
  const VisitedSights& visited() const { return visited_; }

  const UncoveredArea& uncovered_area() const { return uncovered_area_; }
  /// If the view shows a subject, or is flying to one, it moves to keep that centred in the new area.
  void set_uncovered_area(const UncoveredArea& uncovered, bool glide);
  /// The view on screen, but with its subject in the middle again if it has been moved clear of the panel.
  View view_without_panel() const;
  /// Moves the subject of a preset that has just been opened clear of the panel.
  void frame_opening_subject();
  /// Call it when an export's frame changes shape. See `view_for_shape`.
  void keep_subject_in_frame(double old_shape, double new_shape);
  /// Whether the view is where a flight to this sight ends: at the sight itself, or at its whole system.
  bool is_framed(const Landmark& sight) const;
  bool is_framed_with_planets(const Landmark& sun) const;
  View home() const;
  void go_home();
  void go_back();
  void go_forward();
  void fly_to(const View& view) { fly_to(TimedView{view, scene().time}); }
  void fly_to(const Subject& subject);
  /// A sun of a universe is shown with its planets. Asking for it again frames the sun itself.
  void fly_to(const Landmark& sight);
  void fly_to_next_sight();
  void toggle_autopilot();
  void add_bookmark();
  /// Flies to a bookmark, and brings back its seeds as an edit.
  void visit(const Bookmark& bookmark);
  /// Those that the user has made in this sky, and that the open scene lacks.
  const std::vector<Bookmark>& earlier_bookmarks() const { return kept_bookmarks_.elsewhere(); }
  void forget_earlier_bookmark(const Bookmark& bookmark);
  /// Makes the scene's bookmarks the user's own. Call it for a scene from a browser's address, which will
  /// soon be written anew without them.
  void adopt_bookmarks();

  /// Offers to restore the scene and view that were last left. With `may_return`, it restores them without
  /// asking, unless that scene had unsaved edits.
  void offer_recovery(bool may_return = true);
  /// Restores the copy that `offer_recovery` offered.
  void recover();
  /// Call it once the launch is complete. Until the user steers, edits, saves or opens something, the run is
  /// not remembered, so a screensaver leaves the last place and the last work as they were.
  void wait_for_user();
  /// Unsaved work that another scene replaced, or that a viewer left behind. The newest is first.
  std::vector<RecoveryCopy> earlier_work() const { return earlier_work_; }
  /// Rereads the recovery folder, to which other viewers may have added copies.
  void find_earlier_work();
  void restore(const RecoveryCopy& copy);
  void discard(const RecoveryCopy& copy);
  /// Goes to a view of some work: the open scene if it is that, and otherwise its recovery copy, which is
  /// restored. Returns false if there is neither.
  bool resume(const WorkId& id, const TimedView& at, bool only_if_unsaved);
  /// The same, but always from a recovery copy.
  bool resume_copy(const WorkId& id, const TimedView& at, bool only_if_unsaved);

  /// Call this a few times a second. It writes the recovery copy, saves the settings, and reloads the file if
  /// that has changed. While `editing`, it skips the last two, which would disturb a drag. Returns whether
  /// the panels have news.
  bool run_periodic_tasks(bool editing);
  /// Saves the settings and the recovery copy at once, since a hidden page may never be shown again.
  void store_now();
  /// Does that too. Call this last.
  void close();

 private:
  TimedView present() const;
  void restart_clock();
  /// Takes over a view or a time that has been written to the document.
  void follow_document();
  /// Keeps the view at its body through an edit of the layers.
  void follow_edit();
  void move_clock_to(double time);
  Ride choose_ride() const;
  /// Whether the user is moving the view, and not only a drift or the autopilot.
  bool is_steered() const;
  void move_camera(double seconds);
  void fly_to(const TimedView& goal) { fly_to(RidingView::in(scene(), goal)); }
  void fly_to(const RidingView& goal);
  bool flies_to(const TimedView& goal) const;
  void step_to(const View& entry);
  /// The view that shows a subject clear of the panel, at the document's time.
  View framed_now(const Subject& subject) const;
  void restart_history() { view_history = ViewHistory(scene().view, scene().time); }
  void replace(LoadedScene loaded);
  void add_and_select(Layer layer);
  void step_history(bool forward);
  void store_preferences();
  bool rests_on(const std::optional<Subject>& subject) const;
  void return_to_last_view();
  void note_visits(const Scene& now);
  void store_visits();
  /// Returns whether `earlier_bookmarks` has changed.
  bool store_bookmarks(bool after_undo = false);
  /// Lets the next undo at this point of the document's history call `bring_back`.
  void note_discarded(std::function<void()> bring_back);
  void remove_copy(const Path& copy);
  void move_to(const TimedView& at);
  void select_first();
  void tell_warning();
  WorkSnapshot work() const { return {document.scene(), document.file(), document.modified()}; }
  std::optional<WorkSnapshot> worth_keeping() const;
  /// Call this whenever another scene has replaced `before`. Returns whether `before` had unsaved edits,
  /// which were set aside for recovery.
  bool handle_scene_switch(const WorkSnapshot& before);

  Trail trail_;
  double seconds_since_trail_ = 0;
  Homing homing_;
  bool has_explained_surface_ = false;
  UncoveredArea uncovered_area_;
  std::optional<Subject> subject_;  // The last one that was flown to. The view may have left it since.
  std::optional<Subject> home_subject_;
  Path settings_file_;
  Preferences stored_;
  Recovery recovery_;
  VisitedSights visited_;
  KeptBookmarks kept_bookmarks_;
  struct Discarded {
    size_t step;  // Of the document's history.
    std::function<void()> bring_back;
  };
  std::vector<Discarded> discarded_;  // The latest last.
  std::vector<uint64_t> visiting_;    // The ids of the sights that `note_visits` last saw.
  std::vector<RecoveryCopy> earlier_work_;
  // Whether the newest recovery copy, apart from this scene's own, holds unsaved work.
  bool unsaved_work_waits_ = false;
  bool recovery_works_ = true;
  bool has_switched_scene_ = false;
  bool waits_for_user_ = false;
  std::optional<WorkSnapshot> restored_at_launch_;
  TimedView anchor_;   // The document's view and time, when they were last looked at.
  TimedView present_;  // Where the clock and the ride have got to from there.
  double time_rate_ = 1;
  Rider rider_;
  std::vector<Layer> ridden_layers_;  // The layers as `follow_edit` last saw them.
  RidingView flight_start_, flight_goal_;
  double aspect_ = kReferenceAspect;
  VisibleMotion motion_;
  Scene surveyed_;  // The scene that `motion_` describes.
};

}  // namespace sky
