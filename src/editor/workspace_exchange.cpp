// The part of the workspace that takes things in and hands them out: links, layers and pictures.
#include <fmt/format.h>

#include "compose/kept_sight.hpp"
#include "editor/layers/layer_stack.hpp"
#include "editor/workspace.hpp"
#include "formats/links/link.hpp"
#include "formats/pictures/color_picture.hpp"
#include "formats/pictures/picture_decoder.hpp"
#include "formats/pictures/png_scene.hpp"
#include "formats/scene_text.hpp"
#include "scene/names.hpp"
#include "scene/unicode.hpp"

namespace sky {
namespace {

/// The first line of a copied layer, which is otherwise a scene like any other.
constexpr std::string_view kLayerMark = "# A Starfield layer. Paste it to add it to a scene.";

/// Whether the file is a picture that holds no scene.
bool is_plain_picture(const Path& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return false;
  std::string start(12, '\0');
  open_file(path).read(start.data(), std::streamsize(start.size()));
  if (!has_picture_signature(start)) return false;
  try {
    load_scene_file(path);
  } catch (const NoSceneInPicture&) {
    return true;
  } catch (const InputError&) {
    return !is_png(start) && !is_jpeg_file(start) && !is_webp(start);
  }
  return false;
}

Layer layer_of_picture(const Path& path) {
  constexpr int kLargestPixelArt = 128;
  constexpr size_t kLongestName = 60;
  const std::string bytes = read_file(path, kPictureFileBytes);
  Pictures picture;
  try {
    picture.image = import_color_image(bytes);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", to_text(path), error.what()));
  }
  picture.smooth = std::max(picture.image.width(), picture.image.height()) > kLargestPixelArt;
  Layer layer(picture);
  // A file's name need not be UTF-8, and a scene's text must be.
  const std::string name(trim(to_text(path.stem())));
  if (!name.empty() && name.size() <= kLongestName && is_utf8(name)) layer.name = compose(name);
  return layer;
}

}  // namespace

void Workspace::add_and_select(Layer layer) {
  catch_up();
  Scene changed = scene();
  const size_t index = add_copy_of_layer(changed, std::move(layer), uncovered_area_.centre);
  changed.check_limits();
  scene() = std::move(changed);
  select(index);
  has_new_layer = true;
}

void Workspace::open_dropped(const Path& path) {
  bool is_picture = false;
  if (!notices.attempt([&] { is_picture = is_plain_picture(path); })) return;
  if (!is_picture) return open(path);
  notices.attempt([&] {
    add_and_select(layer_of_picture(path));
    document.commit();
    notices.post("Added the picture. Drag the blue circles to move, size and turn it.");
  });
}

void Workspace::keep(const Landmark& sight) {
  notices.attempt([&] {
    camera.stop();
    catch_up();
    const std::string name = sight.name;  // `sight` may be the one in focus, which is about to change.
    select(has_own_layer(scene(), sight) ? sight.layer : keep_sight(scene(), sight, name));
    navigator.drop_focus();
    has_new_layer = true;
    solo = false;
    notices.post(name + " is a layer of its own. Drag the blue circles to move and size it.");
  });
}

std::string Workspace::selected_layer_as_text() const {
  const Scene& whole = document.scene();
  if (edits_whole_scene || selected >= whole.layers.size()) throw InputError("choose a layer to copy");
  Scene alone;
  Layer& layer = alone.layers.emplace_back(whole.layers[selected]);
  // Another scene has another seed, so a single sight must go by its id.
  if (Scatter* scatter = layer.scatter(); scatter != nullptr && scatter->single() && scatter->id.empty()) {
    scatter->id = std::to_string(whole.layer_view(whole.layers[selected]).salt);
    scatter->diversity = 0;
  }
  return fmt::format("{}\n{}", kLayerMark, write_scene(alone));
}

std::string Workspace::link(const Landmark* sight) const {
  Scene linked = without_own_bookmarks(document.scene());
  const TimedView now = present();
  linked.time = now.time;
  linked.view = sight != nullptr ? sight->view_in(linked) : now.view;
  return write_link(linked);
}

void Workspace::paste(std::string_view text, std::string_view origin) {
  notices.attempt([&] {
    LoadedScene pasted;
    try {
      pasted.scene = read_scene(text, origin, {}, &pasted.warnings);
    } catch (const InputError&) {
      if (!has_link(text)) throw;
      replace({read_link(text), std::nullopt});
      return notices.post("Opened the link");
    }
    if (trim(text).starts_with(kLayerMark) && pasted.scene.layers.size() == 1) {
      add_and_select(pasted.scene.layers.front());
      return notices.post("Pasted a layer");
    }
    replace(std::move(pasted));
    notices.post("Pasted a scene");
  });
}

}  // namespace sky
