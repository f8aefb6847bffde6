#include "formats/links/scene_changes.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "formats/overrides.hpp"
#include "formats/scene_source.hpp"
#include "formats/values.hpp"
#include "scene/names.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// Ends each record. UTF-8 never has this byte, so no value needs escaping.
constexpr char kSeparator = '\xFF';

/// `name` is empty for a scene with no layers.
Scene base_scene(std::string_view name, const std::string& seed) {
  if (name.empty()) return {};
  if (std::optional<Scene> composed = composed_scene(name, seed)) return *std::move(composed);
  return load_preset(name);
}

std::string record(std::string_view text) { return kSeparator + std::string(text); }

std::string changed_values(const Parameters& wanted, const Parameters& base) {
  std::string text;
  size_t index = 0;
  for (const Parameter& parameter : wanted) {
    if (parameter.get() != base.list()[index++].get())
      text += record(fmt::format("{}={}", parameter.key, format_value(parameter.get())));
  }
  return text;
}

template <class Settings>
std::string changed_keys(Settings wanted, Settings base) {
  return changed_values(parameters_of(wanted), parameters_of(base));
}

std::string view_records(Scene wanted, Scene base) {
  const std::string changes = changed_values(view_parameters(wanted), view_parameters(base));
  return changes.empty() ? "" : record("@view") + changes;
}

/// It starts from whichever layer of the base, or new layer, needs the fewest changes.
std::string layer_records(const Layer& layer, const Scene& base) {
  const auto from = [&](std::string_view heading, const Layer& start) {
    return record(heading) + (layer.name != start.name ? record("name=" + layer.name) : "") +
           changed_keys(layer, start);
  };
  std::string best = from(fmt::format("+{}", layer.type()), make_layer(layer.type()));
  for (size_t index = 0; index < base.layers.size(); ++index) {
    if (base.layers[index].type() != layer.type()) continue;
    if (std::string text = from(fmt::format("#{}", index), base.layers[index]); text.size() < best.size())
      best = std::move(text);
  }
  return best;
}

std::string changes_from(std::string_view name, const Scene& base, const Scene& scene) {
  // A composed scene is made from its seed, which must therefore be known first.
  std::string text(name);
  if (std::find(kComposedScenes.begin(), kComposedScenes.end(), name) != kComposedScenes.end())
    text += ":" + scene.seed;
  text += changed_keys(scene, base);
  text += view_records(scene, base);
  if (scene.camera != base.camera) text += record("@camera") + changed_keys(scene.camera, base.camera);
  if (scene.image != base.image) text += record("@image") + changed_keys(scene.image, base.image);
  if (scene.layers != base.layers) {
    for (const Layer& layer : scene.layers) text += layer_records(layer, base);
  }
  if (scene.bookmarks == base.bookmarks) return text;
  if (!base.bookmarks.empty()) text += record("@no bookmarks");
  for (const Bookmark& bookmark : scene.bookmarks) {
    text += record("@bookmark") + changed_keys(bookmark, Bookmark());
    for (const KeptSetting& setting : bookmark.settings) text += record("set=" + write_kept_setting(setting));
  }
  return text;
}

class ChangeReader {
 public:
  explicit ChangeReader(std::string_view heading) {
    const size_t colon = std::min(heading.find(':'), heading.size());
    base_ = scene_ = base_scene(heading.substr(0, colon),
                                checked_text(heading.substr(std::min(colon + 1, heading.size()))));
    start_section(parameters_of(scene_));
  }

  void read(std::string_view text) {
    if (text == "@view") return start_section(view_parameters(scene_));
    if (text == "@camera") return start_section(parameters_of(scene_.camera));
    if (text == "@image") return start_section(parameters_of(scene_.image));
    if (text == "@no bookmarks") {
      scene_.bookmarks.clear();
      kept_settings_.clear();
      return start_section({});
    }
    if (text == "@bookmark") return start_section(parameters_of(scene_.bookmarks.emplace_back()));
    if (text.starts_with("set=") && !scene_.bookmarks.empty())
      return kept_settings_[scene_.bookmarks.size() - 1].push_back(std::string(text.substr(4)));
    if (text.starts_with('+')) return start_layer(make_layer(text.substr(1)));
    if (text.starts_with('#'))
      return start_layer(
          base_.layers[size_t(parse_integer(text.substr(1), {0, double(base_.layers.size()) - 1}))]);
    const size_t equals = text.find('=');
    if (equals == std::string_view::npos) throw InputError(fmt::format("{} is not a setting", quote(text)));
    set(text.substr(0, equals), text.substr(equals + 1));
  }

  Scene finish() {
    scene_.check_limits();
    for (Layer& layer : scene_.layers) layer.name = checked_layer_name(scene_, layer.name, &layer);
    for (const auto& [index, assignments] : kept_settings_)
      scene_.bookmarks[index].settings = read_kept_settings(scene_, assignments);
    return scene_;
  }

 private:
  void start_section(Parameters parameters, Layer* layer = nullptr) {
    if (scene_.layers.size() > limits::kLayers || scene_.bookmarks.size() > limits::kBookmarks)
      scene_.check_limits();
    parameters_ = std::move(parameters);
    layer_ = layer;
    keys_.clear();
  }

  /// The first layer that is listed takes the place of all those of the base.
  void start_layer(const Layer& start) {
    if (!std::exchange(lists_layers_, true)) scene_.layers.clear();
    Layer& layer = scene_.layers.emplace_back(start);
    start_section(parameters_of(layer), &layer);
  }

  void set(std::string_view key, std::string_view text) {
    if (key == "name" && layer_ != nullptr) {
      layer_->name = checked_text(text);
      return;
    }
    const Parameter& parameter = parameters_.find(key);
    try {
      if (!keys_.insert(parameter.key).second) throw InputError("this key is given twice");
      const Value value = parse_value(parameter, text, std::nullopt);
      count_pixels(std::get_if<GreyImage>(&value));
      count_pixels(std::get_if<ColorImage>(&value));
      parameter.set(value);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}: {}", parameter.key, error.what()));
    }
  }

  /// A plain picture packs to almost nothing, so a short link could otherwise fill the memory.
  template <class Image>
  void count_pixels(const Image* image) {
    if (image != nullptr && !image->empty()) pixels_ += double(image->width()) * image->height();
    if (pixels_ > limits::kColorImagePixels) {
      throw InputError(fmt::format("the pictures have more than the limit of {:.0f} million pixels in all",
                                   limits::kColorImagePixels / 1e6));
    }
  }

  Scene base_;
  Scene scene_;
  Parameters parameters_;  // Those of the section that is being read.
  Layer* layer_ = nullptr;
  std::set<std::string_view> keys_;
  std::map<size_t, std::vector<std::string>> kept_settings_;  // By the index of their bookmark.
  bool lists_layers_ = false;
  double pixels_ = 0;
};

}  // namespace

std::string write_changes(const Scene& scene) {
  std::vector<std::string_view> names = preset_names();
  names.insert(names.end(), kComposedScenes.begin(), kComposedScenes.end());
  std::string shortest = changes_from("", {}, scene);
  // No list of layers means those of the base, so a scene with none can start from nothing else.
  if (scene.layers.empty()) return shortest;
  for (const std::string_view name : names) {
    std::string text = changes_from(name, base_scene(name, scene.seed), scene);
    if (text.size() < shortest.size()) shortest = std::move(text);
  }
  return shortest;
}

Scene read_changes(std::string_view text) {
  size_t end = text.find(kSeparator);
  ChangeReader reader(text.substr(0, end));
  for (size_t count = 0; end != std::string_view::npos; ++count) {
    if (count > limits::kSceneItems) throw InputError("it has too many settings");
    text.remove_prefix(end + 1);
    end = text.find(kSeparator);
    reader.read(text.substr(0, end));
  }
  return reader.finish();
}

}  // namespace sky
