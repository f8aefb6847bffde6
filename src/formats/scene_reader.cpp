#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "catalogue/address.hpp"
#include "formats/overrides.hpp"
#include "formats/pictures/data_uri.hpp"
#include "formats/scene_text.hpp"
#include "formats/text_encoding.hpp"
#include "formats/toml/toml_source.hpp"
#include "formats/toml/truncation.hpp"
#include "formats/values.hpp"
#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "scene/unicode.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// A TOML value as a person would type it in a flag.
std::string as_typed(const toml::node& node) {
  if (const auto* text = node.as_string()) return text->get();
  if (const auto* integer = node.as_integer()) return std::to_string(integer->get());
  if (const auto* number = node.as_floating_point()) return fmt::format("{}", number->get());
  if (const auto* flag = node.as_boolean()) return flag->get() ? "true" : "false";
  const toml::array* list = node.as_array();
  if (list == nullptr)
    throw InputError(node.is_table() ? "expected a value, not a table" : "put a date or time in quotes");
  std::vector<std::string> items;
  for (const toml::node& item : *list) items.push_back(as_typed(item));
  return fmt::format("[{}]", fmt::join(items, "; "));
}

/// The items of a list, or a lone value.
std::vector<std::string> texts_of(const toml::node& node) {
  if (!node.is_array()) return {as_typed(node)};
  std::vector<std::string> texts;
  for (const toml::node& item : *node.as_array()) texts.push_back(as_typed(item));
  return texts;
}

/// Parses the text as TOML. In Shift JIS, GBK and Big5, the second byte of a character can be a backslash,
/// which the parser takes for an escape.
toml::table parse_decoded(const DecodedText& text) {
  try {
    return parse_toml(text.utf8);
  } catch (const LineError& error) {
    if (!std::binary_search(text.guessed_lines.begin(), text.guessed_lines.end(), int(error.line()))) throw;
    throw LineError(
        error.line(),
        fmt::format("{}; this line is in a legacy code page, so save the file as UTF-8", error.what()));
  }
}

/// Turns the tables of a TOML document into a scene. Its errors are LineErrors.
class Reader {
 public:
  Reader(Path folder, std::vector<int> guessed_lines)
      : folder_(std::move(folder)), guessed_lines_(std::move(guessed_lines)) {}

  Scene read(const toml::table& root) const {
    // Check the format number first, because a newer format would explain any other error.
    if (const toml::node* format = find(root, "format"))
      at(*format, "format", [&] { check_format(as_typed(*format)); });
    Scene scene;
    read_table(root, parameters_of(scene), {"format", "view", "camera", "image", "layer", "bookmark"});
    if (const toml::node* view = find(root, "view"))
      read_table(table_of(*view, "view"), view_parameters(scene));
    if (const toml::node* camera = find(root, "camera"))
      read_table(table_of(*camera, "camera"), parameters_of(scene.camera));
    if (const toml::node* image = find(root, "image"))
      read_table(table_of(*image, "image"), parameters_of(scene.image));
    read_layers(tables_of(root, "layer", limits::kLayers), scene);
    std::vector<Bookmark> bookmarks;
    for (const toml::table* table : tables_of(root, "bookmark", limits::kBookmarks)) {
      Bookmark bookmark;
      read_table(*table, parameters_of(bookmark), {"set"});
      if (const toml::node* settings = find(*table, "set"))
        at(*settings, "set", [&] { bookmark.settings = read_kept_settings(scene, texts_of(*settings)); });
      bookmarks.push_back(std::move(bookmark));
    }
    scene.bookmarks = std::move(bookmarks);
    return scene;
  }

 private:
  static void check_format(const std::string& text) {
    const int format = parse_integer(text, {1, 1e9});
    if (format > kSceneFormat) {
      throw InputError(fmt::format(
          "this scene is in format {}, and this Starfield reads up to format {}; open it with a newer one",
          format, kSceneFormat));
    }
  }

  static const toml::node* find(const toml::table& table, std::string_view name) {
    for (const auto& [key, node] : table) {
      if (fold_name(key.str()) == name) return &node;
    }
    return nullptr;
  }

  [[noreturn]] static void fail(const toml::node& node, std::string_view key, std::string_view cause) {
    throw LineError(node.source().begin.line, fmt::format("{}{}{}", key, key.empty() ? "" : ": ", cause));
  }

  /// Runs `step`, and adds the line of `node` to any error that it throws.
  void at(const toml::node& node, std::string_view key, const std::function<void()>& step) const {
    try {
      step();
    } catch (const InputError& error) {
      fail(node, key, error.what());
    }
  }

  const toml::table& table_of(const toml::node& node, std::string_view name) const {
    if (!node.is_table()) fail(node, name, fmt::format("expected a [{}] section", name));
    return *node.as_table();
  }

  /// The [[name]] sections in file order, however each is capitalised. A lone [name] counts too.
  std::vector<const toml::table*> tables_of(const toml::table& root, std::string_view name,
                                            size_t limit) const {
    std::vector<const toml::table*> tables;
    for (const auto& [key, node] : root) {
      if (fold_name(key.str()) != name) continue;
      if (const toml::array* list = node.as_array()) {
        for (const toml::node& item : *list) tables.push_back(&table_of(item, name));
      } else {
        tables.push_back(&table_of(node, name));
      }
    }
    std::stable_sort(tables.begin(), tables.end(), [](auto* first, auto* second) {
      return first->source().begin < second->source().begin;
    });
    if (tables.size() > limit)
      fail(*tables[limit], "", fmt::format("too many {}s: the limit is {}", name, limit));
    return tables;
  }

  /// `others` are keys that the caller reads itself.
  void read_table(const toml::table& table, const Parameters& parameters,
                  std::vector<std::string_view> others = {}) const {
    const size_t first_parameter = others.size();
    for (const Parameter& parameter : parameters) others.push_back(parameter.key);
    std::set<size_t> seen;
    for (const auto& entry : table) {
      const toml::node& node = entry.second;
      size_t index = 0;
      at(node, "", [&] { index = match_name(entry.first.str(), others, "key"); });
      if (!seen.insert(index).second && !node.is_array_of_tables())
        fail(node, others[index], "this key is given twice");
      if (index >= first_parameter)
        at(node, others[index], [&] { read_value(node, parameters.list()[index - first_parameter]); });
    }
  }

  void read_value(const toml::node& node, const Parameter& parameter) const {
    const std::string text = as_typed(node);
    if (node.is_array() && parameter.type_name() == "text") throw InputError("expected text, not a list");
    const bool guessed =
        std::binary_search(guessed_lines_.begin(), guessed_lines_.end(), int(node.source().begin.line));
    if (guessed && parameter.key == "seed" && code_points(text).size() != text.size()) {
      throw InputError(
          "the file is in a legacy code page, so this seed could be read in several ways; save it as UTF-8");
    }
    if (parameter.key == "body" && !text.empty()) check_form_of_address(text);
    parameter.set(parse_value(parameter, text, folder_));
  }

  void read_layers(const std::vector<const toml::table*>& tables, Scene& scene) const {
    for (const toml::table* table : tables) {
      const toml::node* type = find(*table, "type");
      if (type == nullptr) {
        for (const auto& entry : *table) {  // Perhaps it is only misspelt.
          if (fold_name(entry.first.str()).starts_with("ty"))
            at(entry.second, "", [&] { match_name(entry.first.str(), {"type"}, "key"); });
        }
        fail(*table, "", "this layer needs a type, such as type = \"nebula\"");
      }
      Layer layer;
      at(*type, "type", [&] { layer = make_layer(as_typed(*type)); });
      read_table(*table, parameters_of(layer), {"type", "name"});
      layer.name.clear();
      if (const toml::node* name = find(*table, "name"))
        at(*name, "name", [&] { layer.name = checked_layer_name(scene, as_typed(*name)); });
      scene.layers.push_back(std::move(layer));
    }
    for (Layer& layer : scene.layers) {
      if (layer.name.empty()) layer.name = scene.unused_name(layer.type());
    }
    // Add the layers one at a time, so that an error can name the line at which a limit is passed.
    Scene so_far;
    for (size_t index = 0; index < tables.size(); ++index) {
      so_far.layers.push_back(scene.layers[index]);
      at(*tables[index], "", [&] { so_far.check_limits(); });
    }
  }

  Path folder_;
  std::vector<int> guessed_lines_;
};

void add_warnings(const DecodedText& text, const Scene& scene, std::string_view origin, Warnings& warnings) {
  if (const std::optional<size_t> line = line_of_unnoticed_cut(text.utf8, scene)) {
    warnings.push_back(
        fmt::format("{}:{}: it looks as if the text is cut short here, so layers may be missing; the keys "
                    "that are left out have their defaults",
                    origin, *line));
  }
  if (!text.guessed_lines.empty()) {
    warnings.push_back(
        fmt::format("{}:{}: this is not UTF-8, and was read as Windows-1252; if a name looks wrong, save the "
                    "file as UTF-8",
                    origin, text.guessed_lines.front()));
  }
}

}  // namespace

void check_scene_size(std::string_view text) {
  if (text.size() <= limits::kSceneBytes) return;
  if (text.size() > limits::kSceneFileBytes || text.size() - data_uri_bytes(text) > limits::kSceneBytes) {
    throw InputError(fmt::format("the scene is larger than the limit of {} MB, or {} MB with its pictures",
                                 limits::kSceneBytes >> 20, limits::kSceneFileBytes >> 20));
  }
}

Scene read_scene(std::string_view bytes, std::string_view origin, const Path& folder, Warnings* warnings) {
  DecodedText text;
  try {
    check_scene_size(bytes);
    text = decode_text(bytes);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", origin, error.what()));
  }
  Scene scene;
  try {
    const toml::table root = parse_decoded(text);
    if (root.empty())
      throw InputError(
          fmt::format("{}: it is empty; `starfield scene` prints a scene to start from", origin));
    scene = Reader(folder, text.guessed_lines).read(root);
  } catch (const LineError& error) {
    const std::string_view as_given(text.utf8.data(), text.utf8.size() - (text.ends_mid_line ? 1 : 0));
    throw InputError(
        fmt::format("{}:{}: {}", origin, error.line(), explain_with_truncation(error, as_given)));
  }
  if (warnings != nullptr) add_warnings(text, scene, origin, *warnings);
  return scene;
}

}  // namespace sky
