#include "export/layer_folder.hpp"

#include <fmt/core.h>

#include <fstream>
#include <set>

#include <nlohmann/json.hpp>

#include "export/sequence_job.hpp"
#include "export/stills.hpp"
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

/// The pictures in `folder` that an earlier export listed. The manifest may be anything by now.
std::set<Path> listed_pictures(const Path& folder) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(folder / kManifest, ignored)) return {};
  std::set<Path> pictures;
  for (const auto& entry : nlohmann::json::parse(std::ifstream(folder / kManifest), nullptr, false)) {
    if (!entry.contains("file") || !entry["file"].is_string()) continue;
    const Path name = to_path(entry["file"].get<std::string>());
    if (name == name.filename() && is_picture(extension_of(name))) pictures.insert(folder / name);
  }
  return pictures;
}

}  // namespace

std::unique_ptr<Job> export_layer_folder(const Scene& scene, const std::vector<size_t>& layers,
                                         const Shot& shot, const std::string& extension, const Path& folder,
                                         const LayerExporter& export_layer) {
  if (layers.empty()) throw InputError("the scene has no visible layer to export");
  std::vector<Path> paths;
  auto manifest = nlohmann::ordered_json::array();
  for (const size_t index : layers) {
    const Layer& layer = scene.layers[index];
    const std::string name = layer_file_name(paths.size(), layer.name) + extension;
    paths.push_back(folder / name);
    // Under an engine's usual blend, our alpha comes closest to adding light.
    manifest.push_back({{extension.empty() ? "folder" : "file", name},
                        {"name", layer.name},
                        {"blend", layer.blend == Blend::kMultiply ? "multiply" : "normal"},
                        {"parallax", layer.parallax},
                        {"blending", shot.blending == Blending::kLinear ? "linear" : "srgb"}});
  }
  make_folder(folder);
  std::set<Path> stale = listed_pictures(folder);
  for (const Path& path : paths) stale.erase(path);
  auto manifest_file = std::make_shared<AtomicFile>(folder / kManifest);
  manifest_file->write(manifest.dump(2) + "\n");
  const auto export_next = [=](size_t number) {
    Shot own = shot;
    own.only_layer = layers[number];
    return export_layer(own, paths[number]);
  };
  return std::make_unique<SequenceJob>(paths.size(), export_next, [manifest_file, stale] {
    manifest_file->commit();
    std::error_code ignored;
    for (const Path& picture : stale) std::filesystem::remove(picture, ignored);
  });
}

}  // namespace sky
