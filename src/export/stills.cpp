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

bool is_jpeg(std::string_view extension) { return extension == ".jpg" || extension == ".jpeg"; }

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

bool is_picture(std::string_view extension) {
  return extension == ".png" || extension == ".exr" || is_jpeg(extension) || extension == ".webp";
}

void check_still(std::string_view extension, const Shot& shot) {
  const bool jpeg = is_jpeg(extension);
  if (!jpeg && extension != ".webp") {
    if (shot.quality) throw InputError("PNG and EXR lose nothing, and so have no quality to set");
    return;
  }
  const char* name = jpeg ? "JPEG" : "WebP";
  const int longest = jpeg ? 65'500 : 16'383;
  if (std::max(shot.size.x, shot.size.y) > longest)
    throw InputError(fmt::format("a {} has at most {} px a side; use PNG for more", name, longest));
  if (shot.output != Output::kDisplay8)
    throw InputError(fmt::format("a {} has 8 bits a channel; use PNG for 16", name));
  if (jpeg && shot.transparent) throw InputError("JPEG has no transparency; use PNG or WebP");
}

std::unique_ptr<Job> export_still(Studio& studio, const Scene& scene, Shot shot, const Path& path) {
  const std::string extension = extension_of(path);
  if (!is_picture(extension))
    throw InputError(to_text(path) +
                     ": unknown extension; a picture's name must end in .png, .jpg, .webp or .exr");
  scene.check_picture(shot.size);
  check_still(extension, shot);
  if (extension == ".exr") {
    shot.output = Output::kLinear;
    return std::make_unique<PictureJob>(studio, scene, shot, open_exr(path, shot));
  }
  const auto open = extension == ".png" ? open_png : is_jpeg(extension) ? open_jpeg : open_webp;
  return std::make_unique<PictureJob>(studio, scene, shot, open(path, shot, write_scene(scene)));
}

std::unique_ptr<Job> export_layers(Studio& studio, const Scene& scene, Shot shot, const Path& folder) {
  scene.check_picture(shot.size);
  check_still(".png", shot);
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
