#include "editor/document.hpp"

#include "editor/bookmarks.hpp"
#include "formats/paths.hpp"
#include "formats/scene_text.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

constexpr size_t kMostSteps = 1000;

/// `scene` with the view and the camera of `other`, and with its time too if that decides where bodies are.
Scene seen_from(Scene scene, const Scene& other) {
  scene.take_place_of(other);
  scene.handover = other.handover;
  if (scene.bodies_move()) scene.time = other.time;
  return scene;
}

/// The index that a layer of `now` had one undo step earlier. A single step never both renames and reorders
/// layers.
std::optional<size_t> earlier_place(const Scene& before, const Scene& now, size_t index) {
  const Layer& layer = now.layers[index];
  for (size_t place = 0; place < before.layers.size(); ++place) {
    if (before.layers[place].name == layer.name && before.layers[place].type() == layer.type()) return place;
  }
  const bool renamed =
      before.layers.size() == now.layers.size() && before.layers[index].type() == layer.type();
  return renamed ? std::optional(index) : std::nullopt;
}

}  // namespace

Document::FileStamp Document::stamp_of(const std::optional<Path>& file) {
  std::error_code error;
  if (!file || !std::filesystem::is_regular_file(*file, error)) return {};
  return {std::filesystem::last_write_time(*file, error), std::filesystem::file_size(*file, error)};
}

Document::State Document::opened(LoadedScene loaded) {
  if (loaded.file) loaded.file = absolute_path(*loaded.file);
  return {loaded.scene,
          std::make_shared<Origin>(Origin{loaded, stamp_of(loaded.file), TimedView::of(loaded.scene)}),
          loaded.scene};
}

Document::Document(LoadedScene loaded)
    : scene_(loaded.scene), last_allowed_(scene_), history_{opened(std::move(loaded))} {}

void Document::push(State state) {
  history_[current_].scene = seen_from(history_[current_].scene, scene_);
  history_.resize(current_ + 1);
  last_allowed_ = scene_ = state.scene;
  history_.push_back(std::move(state));
  if (history_.size() > kMostSteps) history_.pop_front();
  current_ = history_.size() - 1;
}

void Document::commit() {
  if (scene_ == seen_from(history_[current_].scene, scene_)) return;
  update_bookmarks(history_[current_].scene, scene_);
  push({scene_, history_[current_].origin, as_opened(), opening()});
}

void Document::check_edit() {
  try {
    scene_.check_limits();
  } catch (const InputError&) {
    scene_ = seen_from(last_allowed_, scene_);
    throw;
  }
  last_allowed_ = scene_;
}

void Document::replace(LoadedScene loaded) {
  commit();
  State state = opened(std::move(loaded));
  state.opening = opening() + 1;
  push(std::move(state));
}

void Document::move_to(size_t index) {
  history_[current_].scene = seen_from(history_[current_].scene, scene_);
  // Undo within one scene leaves the view alone. Undo across a change of scene restores that scene's view.
  const bool same_scene = history_[index].origin == history_[current_].origin;
  current_ = index;
  last_allowed_ = scene_ = same_scene ? seen_from(history_[index].scene, scene_) : history_[index].scene;
}

void Document::undo() {
  commit();
  if (can_undo()) move_to(current_ - 1);
}

void Document::redo() {
  commit();
  if (can_redo()) move_to(current_ + 1);
}

Scene Document::as_opened() const {
  const State& last = history_[current_];
  Scene scene = last.as_opened;
  scene.layers.clear();
  for (size_t index = 0; index < scene_.layers.size(); ++index) {
    const std::optional<size_t> place = earlier_place(last.scene, scene_, index);
    scene.layers.push_back(place ? last.as_opened.layers[*place] : scene_.layers[index]);
  }
  return scene;
}

bool Document::modified() const {
  const Origin& origin = *history_[current_].origin;
  return origin.unsaved || scene_ != seen_from(origin.scene, scene_);
}

void Document::save(const Path& path) {
  const std::string text = write_scene(scene_);
  read_scene(text, to_text(path));  // Never write what could not be opened again.
  write_file(path, text);
  const TimedView kept = home();
  *history_[current_].origin = *opened({scene_, path}).origin;
  set_home(kept);
}

bool Document::reload_if_changed() {
  const std::shared_ptr<Origin> origin = history_[current_].origin;
  const FileStamp stamp = stamp_of(origin->file);
  // An editor may remove or empty a file just before it writes the new one.
  if (stamp == origin->stamp || stamp.second == 0) return false;
  origin->stamp = stamp;
  const Scene loaded = load_scene_file(*origin->file).scene;
  if (loaded == origin->scene) return false;
  commit();
  const bool has_moved = !TimedView::of(loaded).has_place_of(origin->scene) ||
                         (loaded.bodies_move() && loaded.time != origin->scene.time);
  push({has_moved ? loaded : seen_from(loaded, scene_), origin, loaded, opening() + 1});
  if (has_moved) set_home(TimedView::of(loaded));
  origin->scene = loaded;
  origin->unsaved = false;
  return true;
}

}  // namespace sky
