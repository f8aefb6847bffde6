#include "formats/scene_source.hpp"

#include <fmt/format.h>

#include "compose/landscape.hpp"
#include "compose/random_scene.hpp"
#include "compose/surprise.hpp"
#include "compose/wonder.hpp"
#include "formats/links/link.hpp"
#include "formats/pictures/photo_scene.hpp"
#include "formats/pictures/picture_decoder.hpp"
#include "formats/pictures/png_scene.hpp"
#include "formats/scene_text.hpp"
#include "formats/text_encoding.hpp"
#include "scene/embedded.hpp"
#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

const EmbeddedFile& preset_file(std::string_view name) {
  return embedded_presets()[match_name(name, preset_names(), "preset")];
}

/// Whether a line starts as `key = value` does. A web address has other characters before its first equals
/// sign, and a line that mail has wrapped has nothing after it.
bool has_toml_key(std::string_view text) {
  constexpr std::string_view kOfAKey =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-.\"' \t";
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    const size_t end = line.find_first_not_of(kOfAKey);
    if (end != kNowhere && line[end] == '=' && !trim(line.substr(end + 1)).empty()) return true;
  }
  return false;
}

/// The scene of a file that holds a link. A scene's own text may mention one, but it always has a key too.
std::optional<Scene> linked_scene(std::string_view bytes) {
  if (has_toml_key(bytes)) return std::nullopt;
  const std::string text = decode_text(bytes).utf8;
  return !has_toml_key(text) && has_link(text) ? std::optional(read_link(text)) : std::nullopt;
}

}  // namespace

std::vector<std::string_view> preset_names() {
  std::vector<std::string_view> names;
  for (const EmbeddedFile& file : embedded_presets())
    names.push_back(file.name.substr(0, file.name.rfind('.')));
  return names;
}

std::string_view preset_summary(std::string_view name) {
  const std::string_view text = preset_file(name).bytes;
  return trim(text.substr(1, text.find('\n')));
}

Scene load_preset(std::string_view name) {
  const EmbeddedFile& file = preset_file(name);
  return read_scene(file.bytes, file.name);
}

std::optional<Scene> composed_scene(std::string_view name, const std::string& seed, double shape) {
  if (name == "random") return random_scene(seed);
  if (name == "surprise") return surprise_scene(seed);
  return name == "wonder" ? std::optional(wonder_scene(seed, shape)) : std::nullopt;
}

Scene landscape_scene(const std::string& seed, double shape, Surveyor& surveyor) {
  Scene universe = load_preset("cosmos");
  universe.seed = seed;
  return landscape_in(universe, shape, surveyor);
}

LoadedScene load_scene_file(const Path& path) {
  constexpr std::string_view kPngSignature = "\x89PNG\r\n\x1A\n";
  std::ifstream file = open_file(path);
  std::string bytes(kPngSignature.size(), '\0');
  bytes.resize(size_t(file.read(bytes.data(), std::streamsize(bytes.size())).gcount()));
  const bool png = bytes == kPngSignature;
  if (!png) bytes += read_rest(file, path, limits::kSceneFileBytes);
  std::optional<PngScene> held;
  try {
    refuse_other_picture_formats(bytes);
    held = png ? read_png_scene(file) : read_photo_scene(bytes);
    if (std::optional<Scene> linked = held ? std::nullopt : linked_scene(bytes))
      return {*std::move(linked), std::nullopt};
  } catch (const NoSceneInPicture& error) {
    throw NoSceneInPicture(fmt::format("{}: {}", to_text(path), error.what()));
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", to_text(path), error.what()));
  }
  if (held) return {read_scene(held->text, to_text(path), path.parent_path()), std::nullopt, held->picture};
  LoadedScene loaded{{}, path};
  loaded.scene = read_scene(bytes, to_text(path), path.parent_path(), &loaded.warnings);
  return loaded;
}

LoadedScene load_scene(std::string_view source, const std::optional<std::string>& seed, double shape,
                       Surveyor* surveyor) {
  const Path path = to_path(source);
  std::error_code ignored;
  const auto status = std::filesystem::status(path, ignored);
  // A folder that happens to share a preset's name, as an export may leave, does not hide the preset.
  const bool is_file = std::filesystem::exists(status) && !std::filesystem::is_directory(status);
  if (!is_file && is_link(source)) return {read_link(source), std::nullopt};
  if (is_file || path.has_extension() || path.has_parent_path()) return load_scene_file(path);
  if (fold_name(source) == "landscape") {
    if (surveyor == nullptr)
      throw InputError(
          "finding a landscape needs OpenGL; save one with `starfield scene landscape`, and load that");
    return {landscape_scene(seed ? *seed : fresh_seed(), shape, *surveyor), std::nullopt};
  }
  if (std::optional<Scene> composed = composed_scene(fold_name(source), seed ? *seed : fresh_seed(), shape))
    return {*std::move(composed), std::nullopt};
  return {load_preset(preset_names()[match_name(source, preset_names(), "file or preset")]), std::nullopt};
}

}  // namespace sky
