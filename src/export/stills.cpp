#include "export/stills.hpp"

#include <fmt/core.h>

#include <fstream>
#include <set>

#include <nlohmann/json.hpp>

#include "export/sequence_job.hpp"
#include "formats/scene_text.hpp"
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
  return name.append(".png");
}

/// The pictures in `folder` that an earlier export listed. The manifest may be anything by now.
std::set<Path> listed_pictures(const Path& folder) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(folder / kManifest, ignored)) return {};
  std::set<Path> pictures;
  for (const auto& entry : nlohmann::json::parse(std::ifstream(folder / kManifest), nullptr, false)) {
    if (!entry.contains("file") || !entry["file"].is_string()) continue;
    const Path name = to_path(entry["file"].get<std::string>());
    if (name == name.filename() && name.extension() == ".png") pictures.insert(folder / name);
  }
  return pictures;
}

}  // namespace

std::unique_ptr<Job> export_still(Studio& studio, const Scene& scene, Shot shot, const Path& path) {
  const std::string extension = extension_of(path);
  if (extension != ".png" && extension != ".exr")
    throw InputError(to_text(path) + ": unknown extension; a picture's name must end in .png or .exr");
  scene.check_picture(shot.size);
  if (extension == ".exr") shot.output = Output::kLinear;
  return std::make_unique<PictureJob>(
      studio, scene, shot,
      extension == ".png" ? open_png(path, shot, write_scene(scene)) : open_exr(path, shot));
}

std::unique_ptr<Job> export_layers(Studio& studio, const Scene& scene, Shot shot, const Path& folder) {
  scene.check_picture(shot.size);
  std::vector<std::pair<size_t, Path>> files;
  auto manifest = nlohmann::ordered_json::array();
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    const Layer& layer = scene.layers[index];
    if (!layer.visible) continue;
    const std::string file = layer_file_name(files.size(), layer.name);
    files.emplace_back(index, folder / file);
    // Engines blend display values. There, our alpha under the usual blend comes closest to adding light.
    manifest.push_back({{"file", file},
                        {"name", layer.name},
                        {"blend", layer.blend == Blend::kMultiply ? "multiply" : "normal"},
                        {"parallax", layer.parallax}});
  }
  if (files.empty()) throw InputError("the scene has no visible layer to export");
  make_folder(folder);
  std::set<Path> stale = listed_pictures(folder);
  for (const auto& file : files) stale.erase(file.second);
  auto manifest_file = std::make_shared<AtomicFile>(folder / kManifest);
  manifest_file->write(manifest.dump(2) + "\n");
  shot.transparent = true;
  const auto export_layer = [&studio, scene, shot, files](size_t number) {
    Shot own = shot;
    own.only_layer = files[number].first;
    return export_still(studio, scene, own, files[number].second);
  };
  return std::make_unique<SequenceJob>(files.size(), export_layer, [manifest_file, stale] {
    manifest_file->commit();
    std::error_code ignored;
    for (const Path& picture : stale) std::filesystem::remove(picture, ignored);
  });
}

}  // namespace sky
