#include "editor/exchange.hpp"

#include <fmt/format.h>
#include "catalogue/address.hpp"

#include "compose/kept_sight.hpp"
#include "editor/layers/layer_stack.hpp"
#include "formats/links/link.hpp"
#include "formats/pictures/color_picture.hpp"
#include "formats/pictures/picture_decoder.hpp"
#include "formats/pictures/png_scene.hpp"
#include "formats/scene_text.hpp"
#include "scene/names.hpp"
#include "scene/unicode.hpp"
#include "sights/resolved_scene.hpp"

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

void add_and_select(Workspace& workspace, Layer layer) {
  Scene changed = workspace.scene();
  const size_t index =
      add_copy_of_layer(changed, std::move(layer), workspace.observer.uncovered_area().centre);
  changed.check_limits();
  workspace.scene() = std::move(changed);
  workspace.select(index);
  workspace.has_new_layer = true;
}

}  // namespace

void open_dropped(Workspace& workspace, const Path& path) {
  bool is_picture = false;
  if (!workspace.notices.attempt([&] { is_picture = is_plain_picture(path); })) return;
  if (!is_picture) return workspace.open(path);
  workspace.notices.attempt([&] {
    add_and_select(workspace, layer_of_picture(path));
    workspace.document.commit();
    workspace.notices.post("Added the picture. Drag the blue circles to move, size and turn it.");
  });
}

void keep_as_layer(Workspace& workspace, const Landmark& sight) {
  workspace.notices.attempt([&] {
    workspace.observer.camera.stop();
    const std::string name = sight.name;  // `sight` may be the one in focus, which is about to change.
    workspace.select(has_own_layer(workspace.scene(), sight) ? sight.layer
                                                             : keep_sight(workspace.scene(), sight, name));
    workspace.observer.navigator.drop_focus();
    workspace.has_new_layer = true;
    workspace.solo = false;
    workspace.notices.post(name + " is a layer of its own. Drag the blue circles to move and size it.");
  });
}

std::string selected_layer_as_text(const Workspace& workspace) {
  const Scene& whole = workspace.document.scene();
  if (workspace.edits_whole_scene || workspace.selected >= whole.layers.size())
    throw InputError("choose a layer to copy");
  Scene alone;
  Layer& layer = alone.layers.emplace_back(whole.layers[workspace.selected]);
  // Another scene has another seed, so a single sight must go by its id.
  if (Scatter* scatter = layer.scatter(); scatter != nullptr && scatter->single() && scatter->id.empty()) {
    scatter->id = std::to_string(view_of(whole, whole.layers[workspace.selected]).salt);
    scatter->diversity = 0;
  }
  return fmt::format("{}\n{}", kLayerMark, write_scene(alone));
}

std::string link_to(const Workspace& workspace, const Landmark* sight) {
  Scene linked = without_own_bookmarks(workspace.observer.shown());
  if (sight != nullptr && !(linked.camera.used() && linked.camera.body == address_of(linked, *sight))) {
    linked.view = sight->view_in(linked);
    linked.camera = {};
  }
  return write_link(linked);
}

void paste(Workspace& workspace, std::string_view text, std::string_view origin) {
  workspace.notices.attempt([&] {
    LoadedScene pasted;
    try {
      pasted.scene = read_scene(text, origin, {}, &pasted.warnings);
    } catch (const InputError&) {
      if (!has_link(text)) throw;
      workspace.replace({read_link(text), std::nullopt});
      return workspace.notices.post("Opened the link");
    }
    if (trim(text).starts_with(kLayerMark) && pasted.scene.layers.size() == 1) {
      add_and_select(workspace, pasted.scene.layers.front());
      return workspace.notices.post("Pasted a layer");
    }
    workspace.replace(std::move(pasted));
    workspace.notices.post("Pasted a scene");
  });
}

}  // namespace sky
