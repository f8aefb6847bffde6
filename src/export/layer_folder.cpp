#include "export/layer_folder.hpp"

#include <fmt/format.h>

#include <fstream>
#include <set>

#include <nlohmann/json.hpp>

#include "export/cube.hpp"
#include "export/sequence_job.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

constexpr const char* kManifest = "layers.json";

/// A name that is safe on every file system. The number keeps it apart from the others.
std::string layer_file_name(size_t number, std::string_view layer_name) {
  std::string name = fmt::format("{:02}-", number);
  for (const char letter : layer_name.substr(0, 40)) {
    const bool plain = (letter >= '0' && letter <= '9') || (letter >= 'A' && letter <= 'Z') ||
                       (letter >= 'a' && letter <= 'z') || letter == '_';
    if (plain || name.back() != '-') name += plain ? letter : '-';
  }
  if (name.back() == '-') name.pop_back();
  return name;
}

/// The file or folder that a manifest's entry names under `key`, if it lies directly in the manifest's
/// folder.
std::optional<Path> listed_name(const nlohmann::json& entry, const char* key) {
  if (!entry.contains(key) || !entry[key].is_string()) return std::nullopt;
  const Path name = to_path(entry[key].get<std::string>());
  const bool plain = !name.empty() && name == name.filename() && name != "." && name != "..";
  return plain ? std::optional(name) : std::nullopt;
}

std::vector<Path> face_files(const Path& cube, std::string_view extension) {
  std::vector<Path> files;
  files.reserve(kCubeFaces.size());
  for (const char* face : kCubeFaces) files.push_back(cube / (face + std::string(extension)));
  return files;
}

/// What an earlier export wrote in `folder`, according to its manifest. The manifest may have been edited
/// since, so only names that an export could have written are trusted.
std::set<Path> earlier_export(const Path& folder) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(folder / kManifest, ignored)) return {};
  std::set<Path> paths;
  for (const auto& entry : nlohmann::json::parse(std::ifstream(folder / kManifest), nullptr, false)) {
    if (const auto file = listed_name(entry, "file"); file && is_picture(extension_of(*file)))
      paths.insert(folder / *file);
    const std::optional<Path> cube = listed_name(entry, "folder");
    if (!cube || !std::filesystem::is_directory(std::filesystem::symlink_status(folder / *cube, ignored)))
      continue;
    paths.insert(folder / *cube);
    for (const std::string_view extension : kPictureExtensions) {
      for (const Path& face : face_files(folder / *cube, extension)) paths.insert(face);
    }
  }
  return paths;
}

/// A folder comes after the files in it, and stays if the user has put anything else there.
void remove_all_of(const std::set<Path>& paths) {
  std::error_code ignored;
  for (auto path = paths.rbegin(); path != paths.rend(); ++path) std::filesystem::remove(*path, ignored);
}

}  // namespace

std::unique_ptr<Job> export_layer_folder(const Scene& scene, const std::vector<size_t>& layers,
                                         const Shot& shot, const StillSettings& settings, const Path& folder,
                                         const LayerExporter& export_layer) {
  if (layers.empty()) throw InputError("the scene has no visible layer to export");
  std::vector<Path> paths;
  auto manifest = nlohmann::ordered_json::array();
  for (const size_t index : layers) {
    const Layer& layer = scene.layers[index];
    const std::string name =
        layer_file_name(paths.size(), layer.name) + (settings.has_faces() ? "" : settings.extension);
    paths.push_back(folder / name);
    // The alpha of these pictures is made for an engine's normal blend, which then comes closest to adding
    // light.
    manifest.push_back({{settings.has_faces() ? "folder" : "file", name},
                        {"name", layer.name},
                        {"blend", layer.blend == Blend::kMultiply ? "multiply" : "normal"},
                        {"parallax", layer.parallax},
                        {"blending", shot.blending == BlendSpace::kLinear ? "linear" : "srgb"}});
  }
  make_folder(folder);
  std::set<Path> stale = earlier_export(folder);
  for (const Path& path : paths) {
    stale.erase(path);
    for (const Path& face : face_files(path, settings.extension)) stale.erase(face);
  }
  auto manifest_file = std::make_shared<AtomicFile>(folder / kManifest);
  manifest_file->write(manifest.dump(2) + "\n");
  const auto export_next = [=](size_t number) {
    Shot own = shot;
    own.only_layer = layers[number];
    return export_layer(own, paths[number]);
  };
  return std::make_unique<SequenceJob>(paths.size(), export_next, [manifest_file, stale] {
    manifest_file->commit();
    remove_all_of(stale);
  });
}

}  // namespace sky
