#include "editor/kept/kept_bookmarks.hpp"

#include <fmt/format.h>

#include "editor/bookmarks.hpp"
#include "formats/scene_source.hpp"
#include "formats/scene_text.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

bool lists_place(const std::vector<Bookmark>& list, const Bookmark& wanted) {
  return std::any_of(list.begin(), list.end(), [&](const Bookmark& one) {
    return one.name == wanted.name && one.view == wanted.view && one.camera == wanted.camera;
  });
}

bool comes_with_a_preset(const Bookmark& bookmark) {
  static const std::vector<Bookmark> all = [] {
    std::vector<Bookmark> found;
    for (const std::string_view name : preset_names()) {
      for (Bookmark& one : load_preset(name).bookmarks) found.push_back(std::move(one));
    }
    return found;
  }();
  return lists_place(all, bookmark);
}

// A file's name is that of its sky and then that of its place.

std::string start_of_name(const Scene& scene) {
  uint64_t layers = 0;  // A sum, so that their order does not count.
  for (const Layer& layer : scene.layers) {
    if (!layer.placed())
      layers += hash_text(hash_text(layer.parts().in_universe ? 1 : 0, layer.type()), layer.seed);
  }
  return fmt::format("{:016x}-", hash_text(layers, scene.seed));
}

std::string end_of_name(const Bookmark& bookmark) {
  const View& view = bookmark.view;
  return fmt::format("{:016x}.toml", hash_text(0, fmt::format("{} {} {} {}", view.x.text(), view.y.text(),
                                                              view.zoom, bookmark.name)));
}

/// The oldest first.
std::vector<Path> files_named(const Path& folder, std::string_view start, std::string_view end) {
  std::vector<std::pair<std::filesystem::file_time_type, Path>> found;
  std::error_code error, ignored;
  for (std::filesystem::directory_iterator entry(folder, error), last; !error && entry != last;
       entry.increment(error)) {
    const std::string name = to_text(entry->path().filename());
    if (name.starts_with(start) && name.ends_with(end) && entry->is_regular_file(ignored))
      found.emplace_back(entry->last_write_time(ignored), entry->path());
  }
  std::sort(found.begin(), found.end());
  std::vector<Path> files;
  files.reserve(found.size());
  for (auto& [written, path] : found) files.push_back(std::move(path));
  return files;
}

std::vector<Bookmark> bookmarks_in(const Path& file) {
  try {
    return read_scene(read_file(file, limits::kSceneBytes), to_text(file)).bookmarks;
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace

Scene without_own_bookmarks(Scene scene) {
  std::erase_if(scene.bookmarks, std::not_fn(comes_with_a_preset));
  return scene;
}

void KeptBookmarks::keep(const Scene& scene, const Bookmark& bookmark) const {
  if (comes_with_a_preset(bookmark)) return;
  Scene alone;
  alone.bookmarks = {bookmark};
  // Another visit to this sky may have other layers.
  alone.bookmarks.front().settings.clear();
  alone.bookmarks.front().keeps_settings = false;
  make_folder(folder_);
  write_file(folder_ / (start_of_name(scene_at(scene, bookmark)) + end_of_name(bookmark)),
             write_scene(alone));
}

void KeptBookmarks::keep_all_of(const Scene& scene) const {
  for (const Bookmark& bookmark : scene.bookmarks) keep(scene, bookmark);
}

void KeptBookmarks::forget(const Bookmark& bookmark) const {
  for (const Path& file : files_named(folder_, "", end_of_name(bookmark))) std::filesystem::remove(file);
}

void KeptBookmarks::follow(const Scene& scene, size_t opening, bool by_undo) {
  const std::vector<Bookmark> before = std::exchange(followed_, scene.bookmarks);
  if (std::exchange(opening_, opening) != opening || before == followed_) return;
  for (const Bookmark& bookmark : followed_) {
    if (lists_place(before, bookmark)) continue;
    lists_place(elsewhere_, bookmark) ? added_from_elsewhere_.push_back(bookmark) : keep(scene, bookmark);
  }
  for (const Bookmark& bookmark : before) {
    if (!lists_place(followed_, bookmark) && !(by_undo && lists_place(added_from_elsewhere_, bookmark)))
      forget(bookmark);
  }
}

bool KeptBookmarks::refresh(const Scene& scene) {
  std::vector<Bookmark> found;
  std::map<Path, std::vector<Bookmark>> known = std::exchange(read_, {});
  for (const Path& file : files_named(folder_, start_of_name(scene), ".toml")) {
    read_[file] = known.contains(file) ? std::move(known[file]) : bookmarks_in(file);
    for (const Bookmark& bookmark : read_[file]) {
      // Several presets put different single sights before one sky.
      const auto shows_it = [&](const Layer& layer) {
        return bookmark.layer.empty() || layer.name == bookmark.layer ||
               (!layer.placed() && layer.scatter() != nullptr);
      };
      if (!lists_place(scene.bookmarks, bookmark) &&
          std::any_of(scene.layers.begin(), scene.layers.end(), shows_it))
        found.push_back(bookmark);
    }
  }
  return std::exchange(elsewhere_, found) != found;
}

}  // namespace sky
