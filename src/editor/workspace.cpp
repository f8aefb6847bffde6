#include "editor/workspace.hpp"

#include "compose/random_scene.hpp"
#include "compose/wonder.hpp"
#include "editor/words/wording.hpp"
#include "storage/browser.hpp"

namespace sky {
namespace {

std::string where_work_is_kept() {
  return browser() == nullptr || browser()->keeps_files()
             ? "Your unsaved work is kept in the Gallery."
             : "Your unsaved work is in the Gallery, but only until you leave this page.";
}

}  // namespace

Workspace::Workspace(const LoadedScene& start, Path settings_file, const Path& state_folder)
    : document(start),
      preferences(Preferences::load(settings_file)),
      kept_work(state_folder, work()),
      kept_bookmarks(state_folder / "bookmarks"),
      visited(state_folder / "visited.tsv"),
      opened_picture(start.picture),
      settings_file_(std::move(settings_file)),
      stored_(preferences) {
  if (start.file) preferences.remember(*start.file);
  select_first();
  store_bookmarks();
  tell_warning();
}

void Workspace::select_first() {
  selected = 0;
  for (size_t index = 0; index < scene().layers.size(); ++index) {
    const Layer& layer = scene().layers[index];
    const bool single = layer.scatter() != nullptr && layer.scatter()->single();
    if (layer.as<Nebula>() != nullptr || layer.as<StarMap>() != nullptr || single) selected = index;
  }
}

Scene Workspace::with_solo(Scene scene) const {
  for (size_t index = 0; solo && selected < scene.layers.size() && index < scene.layers.size(); ++index)
    scene.layers[index].visible = index == selected;
  return scene;
}

void Workspace::update_trail(double seconds) {
  for (const std::string& warning : observer.take_warnings()) notices.post(sentence(warning));
  if (observer.homing().is_blocked() && !std::exchange(has_explained_surface_, true))
    notices.post("This is the surface. To go through it, pause and then zoom on.");
  trail.follow(observer, seconds);
  if (!observer.at_rest() && !observer.navigator.on_autopilot()) return;
  std::vector<Landmark> here = observer.at_rest() ? trail.sights() : std::vector<Landmark>();
  if (const Landmark* focus = observer.navigator.focus(scene())) here.push_back(*focus);
  visited.arrive_at(scene(), here);
}

void Workspace::explain_camera() {
  if (observer.navigator.on_autopilot()) return;
  const bool is_on_ground = observer.is_on_ground();
  if (is_on_ground && !std::exchange(has_explained_ground_, true))
    notices.post("Drag to look around, and right-drag or use two fingers to move. Scroll out to rise.");
  if (scene().camera.used() && !is_on_ground && !observer.moves_by_itself() &&
      !std::exchange(has_explained_orbit_, true))
    notices.post(
        "In orbit. Drag to turn the globe, and right-drag or use two fingers to look around. Scroll out to "
        "leave.");
}

void Workspace::tell_warning() {
  const Warnings warnings = scene().warnings();
  if (!warnings.empty()) notices.post("In this scene, " + warnings.front());
}

bool Workspace::handle_scene_switch(const WorkSnapshot& before) {
  const bool kept = notices.attempt([&] { kept_work.note_switch(before, work()); },
                                    "Unsaved work could not be kept, so undo and save it. ");
  kept_work.find_earlier();
  store_bookmarks();
  return kept && before.unsaved;
}

void Workspace::replace(LoadedScene loaded) {
  notices.withdraw_errors();
  for (const std::string& warning : loaded.warnings) notices.post(warning);
  opened_picture = loaded.picture;
  store_bookmarks();
  const WorkSnapshot before = work();
  document.replace(std::move(loaded));
  if (handle_scene_switch(before)) notices.post(where_work_is_kept() + " Ctrl+Z also brings it back.");
  observer.restart();
  select_first();
  tell_warning();
  solo = false;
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
    document.save(path);
    kept_work.note_saved();
    preferences.remember(*document.file());
    notices.post(hand_over(*document.file()));
  });
}

void Workspace::show(Scene scene) {
  replace({std::move(scene), std::nullopt});
  observer.frame_opening_subject();
}

void Workspace::surprise() {
  const double shape = observer.playback.aspect();
  if (++surprises_ % 3 != 0 || observer.surveyor == nullptr) return show(wonder_scene(fresh_seed(), shape));
  notices.attempt([&] { show(landscape_scene(fresh_seed(), shape, *observer.surveyor)); });
}

void Workspace::new_seed() { scene().seed = fresh_seed(); }

void Workspace::note_discarded(std::function<void()> bring_back) {
  document.commit();
  discarded_.push_back({document.step(), std::move(bring_back)});
  notices.post("Discarded. Ctrl+Z brings it back.");
}

void Workspace::undo() {
  document.commit();
  if (discarded_.empty() || discarded_.back().step < document.step()) return step_history(false);
  if (notices.attempt(discarded_.back().bring_back)) notices.post("Brought back what was discarded");
  discarded_.pop_back();
  store_bookmarks();
}

void Workspace::step_history(bool forward) {
  observer.camera.stop();
  store_bookmarks();
  const WorkSnapshot before = work();
  const size_t opening = document.opening();
  const std::string chosen = selected_layer() != nullptr ? selected_layer()->name : "";
  forward ? document.redo() : document.undo();
  if (document.opening() != opening) {
    handle_scene_switch(before);
    observer.restart();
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

void Workspace::store_nothing_until_used() {
  observer.take_steering();
  kept_work.store_nothing_until_used(work());
}

void Workspace::notice_the_user() {
  if (observer.take_steering() || document.modified()) kept_work.stop_waiting();
}

bool Workspace::is_untouched() const {
  if (document.home().camera.used()) return !document.modified() && !observer.history().can_go_back();
  return !document.modified() && observer.is_at(observer.home_view(document.home()));
}

void Workspace::store_preferences() {
  if (preferences == stored_) return;
  const Preferences before = std::exchange(stored_, preferences);
  notices.attempt([&] { preferences.store(settings_file_, before); }, "Settings will not be kept. ");
}

void Workspace::store_visits() {
  // A night of the autopilot would push the user's own sights off the list.
  if (kept_work.waits_for_user()) return;
  try {
    visited.store();
  } catch (const std::exception&) {
    // They are still found until the viewer closes. The recovery copy shares their folder, and reports it.
  }
}

bool Workspace::store_bookmarks(bool after_undo) {
  notices.attempt([&] { kept_bookmarks.follow(scene(), document.opening(), after_undo); },
                  "Save the scene to keep its bookmarks. ");
  return kept_bookmarks.refresh(scene());
}

bool Workspace::run_periodic_tasks(bool editing) {
  notice_the_user();
  try {
    kept_work.keep({observer.at_last_rest(), document.file(), document.modified()}, is_untouched());
  } catch (const std::exception& error) {
    if (std::exchange(recovery_works_, false))
      notices.post(std::string("There is no recovery copy, so save your work. ") + error.what(), true);
  }
  if (editing) return false;
  if (observer.at_rest()) store_visits();  // Waiting for the disk would make a moving view stutter.
  store_preferences();
  notices.attempt([&] {
    const WorkSnapshot before = work();
    if (!document.reload_if_changed()) return;
    if (TimedView::of(scene()) != TimedView::of(before.scene)) observer.jump_to(TimedView::of(scene()));
    notices.post("Reloaded " + to_text(document.file()->filename()) +
                 (handle_scene_switch(before) ? ". " + where_work_is_kept() : ""));
  });
  return observer.at_rest() && store_bookmarks();
}

void Workspace::store_now() {
  notice_the_user();
  store_visits();
  store_preferences();
  store_bookmarks();
  notices.attempt([&] { kept_work.keep_at_once(work(), is_untouched()); });
}

void Workspace::close() {
  notice_the_user();
  observer.finish_flight();  // So that its destination is restored.
  store_now();
}

}  // namespace sky
