#include "editor/bookmarks.hpp"

#include <fmt/format.h>

#include "catalogue/address.hpp"
#include "catalogue/main_sight.hpp"
#include "direction/descent.hpp"

namespace sky {
namespace {

bool states_seeds(const Bookmark& bookmark) { return !bookmark.seed.empty() || !bookmark.layer.empty(); }

void record_seeds(Bookmark& bookmark, const Scene& scene, std::optional<size_t> layer) {
  bookmark.seed = scene.seed;
  if (!layer) return;
  bookmark.layer = scene.layers[*layer].name;
  bookmark.layer_seed = scene.layers[*layer].seed;
}

std::optional<Landmark> sight_to_name(const Scene& scene, const Landmark* focus) {
  if (const auto around = Neighbourhood::around(scene)) return around->landmark;
  if (focus != nullptr && Rect::of_picture({16, 9}).contains(focus->centre_in(scene))) {
    const double radius = focus->radius_in(scene);
    if (radius > 0.01 && radius < 4) return *focus;
  }
  const std::optional<SeenSight> main = main_sight(scene);
  return main ? std::optional(Landmark(scene, main->layer, main->sight, scene.view)) : std::nullopt;
}

/// A name for a bookmark, such as "Lirondekes, a spiral galaxy".
std::string name_and_kind(const Landmark& sight) {
  std::string kind = sight.description.title;
  if (kind.empty()) return sight.name;
  kind[0] = char(std::tolower(uint8_t(kind[0])));
  const bool vowel = std::string_view("aeiou").find(kind[0]) != std::string_view::npos;
  return fmt::format("{}, {} {}", sight.name, vowel ? "an" : "a", kind);
}

const Layer* layer_named(const Scene& scene, const std::string& name) {
  const auto found = std::find_if(scene.layers.begin(), scene.layers.end(),
                                  [&](const Layer& layer) { return layer.name == name; });
  return found != scene.layers.end() ? &*found : nullptr;
}

bool has_other_seeds(const Scene& before, const Scene& scene) {
  return before.seed != scene.seed ||
         std::any_of(scene.layers.begin(), scene.layers.end(), [&](const Layer& layer) {
           const Layer* old = layer_named(before, layer.name);
           return layer.scatter() != nullptr && old != nullptr && old->seed != layer.seed;
         });
}

void follow_renaming(const Scene& before, Scene& scene) {
  if (before.layers.size() != scene.layers.size()) return;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    const Layer& old = before.layers[index];
    if (layer_named(scene, old.name) != nullptr || old.type() != scene.layers[index].type()) continue;
    for (Bookmark& bookmark : scene.bookmarks) {
      if (bookmark.layer == old.name) bookmark.layer = scene.layers[index].name;
      bookmark.camera.body = renamed_in_address(bookmark.camera.body, old.name, scene.layers[index].name);
      for (KeptSetting& setting : bookmark.settings) {
        if (setting.owner == old.name) setting.owner = scene.layers[index].name;
      }
    }
  }
}

/// A bookmark's settings are differences from its scene, so they must change when that does.
void rebase_settings(const Scene& before, Scene& scene) {
  Scene base = scene;
  base.bookmarks.clear();
  std::optional<KeptSettings> old_values;
  for (Bookmark& bookmark : scene.bookmarks) {
    const bool keeps_look =
        bookmark.keeps_settings && std::count(before.bookmarks.begin(), before.bookmarks.end(), bookmark) > 0;
    if (!keeps_look && bookmark.settings.empty()) continue;
    if (!old_values) old_values = settings_that_differ(before, base);
    Scene there = base;
    if (keeps_look) apply_kept(there, *old_values);
    apply_kept(there, bookmark.settings);
    bookmark.settings = settings_that_differ(there, base);
  }
}

}  // namespace

Bookmark new_bookmark(const Scene& scene, const Landmark* focus) {
  const std::optional<Landmark> sight = sight_to_name(scene, focus);
  Bookmark bookmark{"", scene.view};
  bookmark.camera = scene.camera.used() ? scene.camera : BodyCamera{.body = "", .roll = scene.roll};
  if (scene.bodies_move()) bookmark.time = scene.time;
  // A place on the ground is chosen for its light.
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  bookmark.keeps_time = around && is_grounded(scene.camera, around->visited());
  record_seeds(bookmark, scene, sight ? std::optional(sight->layer) : std::nullopt);
  const auto is_taken = [&](const Bookmark& other) { return other.name == bookmark.name; };
  for (size_t number = 1;
       number == 1 || std::any_of(scene.bookmarks.begin(), scene.bookmarks.end(), is_taken); ++number) {
    bookmark.name = !sight        ? fmt::format("Place {}", scene.bookmarks.size() + number)
                    : number == 1 ? name_and_kind(*sight)
                                  : fmt::format("{} ({})", name_and_kind(*sight), number);
  }
  return bookmark;
}

Scene scene_at(Scene scene, const Bookmark& bookmark) {
  scene.view = bookmark.view;
  scene.roll = bookmark.flat_roll();
  scene.camera = bookmark.used_camera();
  apply_kept(scene, bookmark.settings);
  if (scene.bodies_move() || bookmark.keeps_time) scene.time = bookmark.time;
  if (states_seeds(bookmark)) scene.seed = bookmark.seed;
  for (Layer& layer : scene.layers) {
    if (layer.name == bookmark.layer) layer.seed = bookmark.layer_seed;
  }
  return scene;
}

void update_bookmarks(const Scene& before, Scene& scene) {
  if (has_other_seeds(before, scene)) {
    Scene there = before;
    for (Bookmark& bookmark : scene.bookmarks) {
      const bool is_old = std::count(before.bookmarks.begin(), before.bookmarks.end(), bookmark) > 0;
      if (states_seeds(bookmark) || !is_old) continue;
      there.view = bookmark.view;
      const std::optional<SeenSight> main = main_sight(there);
      record_seeds(bookmark, before, main ? std::optional(main->layer) : std::nullopt);
    }
  }
  follow_renaming(before, scene);
  rebase_settings(before, scene);
}

}  // namespace sky
