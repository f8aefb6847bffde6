#include "editor/workspace.hpp"

#include "compose/random_scene.hpp"
#include "compose/wonder.hpp"
#include "editor/words/wording.hpp"
#include "scene/limits.hpp"
#include "storage/browser.hpp"

namespace sky {
namespace {

/// A nebula, a map or a single sight is what people most want to tune first.
size_t first_to_select(const Scene& scene) {
  size_t chosen = 0;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    const Layer& layer = scene.layers[index];
    const bool single = layer.scatter() != nullptr && layer.scatter()->single();
    if (layer.as<Nebula>() != nullptr || layer.as<StarMap>() != nullptr || single) chosen = index;
  }
  return chosen;
}

std::string where_work_is_kept() {
  return browser() == nullptr || browser()->keeps_files()
             ? "Your unsaved work is kept in the Gallery."
             : "Your unsaved work is in the Gallery, but only until you leave this page.";
}

}  // namespace

Workspace::Workspace(const LoadedScene& start, Path settings_file, const Path& recovery_folder)
    : document(start),
      preferences(Preferences::load(settings_file)),
      selected(first_to_select(start.scene)),
      opened_picture(start.picture),
      settings_file_(std::move(settings_file)),
      stored_(preferences),
      recovery_(recovery_folder, work()),
      visited_(recovery_folder / "visited.tsv"),
      kept_bookmarks_(recovery_folder / "bookmarks") {
  if (start.file) preferences.remember(*start.file);
  const std::vector<RecoveryCopy> copies = recovery_.abandoned();
  unsaved_work_waits_ = !copies.empty() && copies.front().unsaved;
  store_bookmarks();
  tell_warning();
  restart_clock();
  survey_motion();
}

bool Workspace::is_steered() const {
  return camera.dragging() || camera.zooming() || camera.flying() || (camera.moving() && !camera.drifting());
}

void Workspace::advance(double seconds) {
  if (camera.moving() || camera.dragging()) navigator.stop_autopilot();
  if (is_steered()) waits_for_user_ = false;
  if (!camera.zooming()) homing_.wait(seconds);
  if (camera.flying()) homing_ = {};
  run_clock(seconds);
  if (!at_rest()) move_camera(seconds);
  if (at_rest()) view_history.rest_at(scene().view, scene().time);
  seconds_since_trail_ += seconds;
}

void Workspace::move_camera(double seconds) {
  catch_up();
  const bool was_flying = camera.flying();
  if (was_flying) camera.move_flight(flight_start_.at(scene().time), flight_goal_.at(scene().time));
  const bool retraces = flies_to({view_history.current(), view_history.current_time()});
  camera.advance(scene().view, seconds, preferences.drift_speed,
                 [this](double doublings, glm::dvec2 about) { return guided_zoom(doublings, about); });
  navigator.advance(scene(), seconds, uncovered_area_);
  anchor_.view = present_.view = scene().view;
  const bool has_landed = was_flying && !camera.flying();
  if (has_landed && retraces) view_history.correct_current(scene().view, scene().time);
  has_landed ? rider_.jump_to(choose_ride()) : rider_.change_to(choose_ride());
  survey_motion();
}

void Workspace::stand_idle(double seconds) {
  if (is_steered()) waits_for_user_ = false;
  homing_.wait(seconds);
  advance(0);
}

void Workspace::select_first() { selected = first_to_select(scene()); }

void Workspace::tell_warning() {
  const Warnings warnings = scene().warnings();
  if (!warnings.empty()) notices.post("In this scene, " + warnings.front());
}

void Workspace::replace(LoadedScene loaded) {
  notices.withdraw_errors();
  for (const std::string& warning : loaded.warnings) notices.post(warning);
  opened_picture = loaded.picture;
  catch_up();
  store_bookmarks();
  const WorkSnapshot before = work();
  document.replace(std::move(loaded));
  if (handle_scene_switch(before)) notices.post(where_work_is_kept() + " Ctrl+Z also brings it back.");
  camera.stop();
  navigator = {};
  homing_ = {};
  subject_ = home_subject_ = std::nullopt;
  restart_history();
  select_first();
  tell_warning();
  solo = false;
  restart_clock();
}

void Workspace::open(const Path& path) {
  notices.attempt([&] {
    std::error_code ignored;
    // Reading a pipe or a device could hang the window.
    if (std::filesystem::is_other(path, ignored))
      throw std::runtime_error(to_text(path) + ": this is not an ordinary file");
    replace(load_scene_file(path));
    preferences.remember(path);
    notices.post("Opened " + to_text(path.filename()));
  });
}

void Workspace::save(const Path& path) {
  notices.attempt([&] {
    catch_up();
    document.save(path);
    unsaved_work_waits_ = waits_for_user_ = false;
    preferences.remember(*document.file());
    notices.post(hand_over(*document.file()));
  });
}

void Workspace::show(Scene scene) {
  replace({std::move(scene), std::nullopt});
  frame_opening_subject();
}

void Workspace::go_to(Scene wanted) {
  const bool has_own_bookmarks = without_own_bookmarks(wanted) != wanted;
  if (has_own_bookmarks || !resume(WorkId::of(wanted), TimedView::of(wanted), true))
    replace({std::move(wanted), std::nullopt});
}

void Workspace::move_to(const TimedView& at) {
  camera.stop();
  navigator.stop_autopilot();
  scene().view = at.view;
  scene().time = at.time;
  restart_clock();
}

void Workspace::surprise() { show(wonder_scene(fresh_seed(), aspect_)); }

void Workspace::new_seed() { scene().seed = fresh_seed(); }

void Workspace::step_history(bool forward) {
  camera.stop();
  store_bookmarks();
  const WorkSnapshot before = work();
  const size_t opening = document.opening();
  const std::string chosen = selected_layer() != nullptr ? selected_layer()->name : "";
  forward ? document.redo() : document.undo();
  if (document.opening() != opening) {
    handle_scene_switch(before);
    restart_history();
    if (scene().bodies_move() || before.scene.bodies_move()) restart_clock();
    notices.post(forward ? "Redid the change of scene" : "Undid the change of scene");
  } else if (scene() != before.scene) {
    notices.post(forward ? "Redid " + change_in_words(before.scene, scene())
                         : "Undid " + change_in_words(scene(), before.scene));
    // Layers may have moved, come or gone. One that was only renamed is still at its index.
    for (size_t index = 0; index < scene().layers.size(); ++index) {
      if (scene().layers[index].name == chosen) selected = index;
    }
  }
  if (selected >= scene().layers.size()) select_first();
  store_bookmarks(true);
}

void Workspace::store_preferences() {
  if (preferences == stored_) return;
  const Preferences before = std::exchange(stored_, preferences);
  notices.attempt([&] { preferences.store(settings_file_, before); }, "Settings will not be kept. ");
}

void Workspace::store_visits() {
  if (waits_for_user_) return;  // A night of the autopilot would push the user's own sights off the list.
  try {
    visited_.store();
  } catch (const std::exception&) {
    // They are still found until the viewer closes. The recovery copy shares their folder, and reports it.
  }
}

bool Workspace::store_bookmarks(bool after_undo) {
  notices.attempt([&] { kept_bookmarks_.follow(scene(), document.opening(), after_undo); },
                  "Save the scene to keep its bookmarks. ");
  return kept_bookmarks_.refresh(scene());
}

bool Workspace::run_periodic_tasks(bool editing) {
  if (document.modified()) waits_for_user_ = false;
  try {
    recovery_.keep(worth_keeping());
  } catch (const std::exception& error) {
    if (std::exchange(recovery_works_, false))
      notices.post(std::string("There is no recovery copy, so save your work. ") + error.what(), true);
  }
  if (editing) return false;
  if (at_rest()) store_visits();  // Waiting for the disk would make a moving view stutter.
  store_preferences();
  notices.attempt([&] {
    const WorkSnapshot before = work();
    if (!document.reload_if_changed()) return;
    if (scene().bodies_move() && TimedView::of(scene()) != anchor_) restart_clock();
    notices.post("Reloaded " + to_text(document.file()->filename()) +
                 (handle_scene_switch(before) ? ". " + where_work_is_kept() : ""));
  });
  return at_rest() && store_bookmarks();
}

void Workspace::store_now() {
  store_visits();
  store_preferences();
  store_bookmarks();
  notices.attempt([&] { recovery_.close(worth_keeping()); });
}

void Workspace::close() {
  if (is_steered()) waits_for_user_ = false;
  catch_up();
  // Finish a flight, so that its destination is restored.
  if (camera.flying()) camera.advance(scene().view, limits::kSeconds);
  store_now();
}

}  // namespace sky
