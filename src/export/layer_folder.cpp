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

/// One picture, or one folder of a cube's faces.
struct LayerFile {
  std::string name;
  Shot shot;
  std::string title;
  double parallax;
  bool multiplies = false;
  bool is_left_out_if_blank = false;
  bool is_in_universe = false;
};

std::vector<LayerFile> files_for(const Scene& scene, const std::vector<size_t>& layers, const Shot& shot,
                                 const StillSettings& settings) {
  std::vector<LayerFile> files;
  for (size_t number = 0; number < layers.size(); ++number) {
    const Layer& layer = scene.layers[layers[number]];
    const std::string stem = layer_file_name(number, layer.name);
    const std::string extension = settings.has_faces() ? "" : settings.extension;
    const bool is_in_universe = layer.parts().in_universe;
    const auto add = [&](LayerPart part, const std::string& name, const std::string& title) {
      files.push_back({name + extension, shot, title, layer.parallax, layer.blend == Blend::kMultiply,
                       layer.content() == Content::kSights || is_in_universe, is_in_universe});
      files.back().shot.only_layer = layers[number];
      files.back().shot.part = part;
    };
    const auto* systems = layer.as<Systems>();
    const bool comes_apart =
        settings.projection == Projection::kFlat && systems != nullptr && systems->fills_the_sky();
    add(comes_apart ? LayerPart::kStars : LayerPart::kWhole, stem, layer.name);
    if (comes_apart) add(LayerPart::kBodies, stem + "_bodies", layer.name + " bodies");
  }
  return files;
}

std::string manifest_of(const std::vector<LayerFile>& files, const StillSettings& settings) {
  constexpr double kSlowest = 0.2;
  const auto in_universe =
      std::count_if(files.begin(), files.end(), [](const LayerFile& file) { return file.is_in_universe; });
  auto in_front = in_universe;
  auto manifest = nlohmann::ordered_json::array();
  for (const LayerFile& file : files) {
    // The layers of a universe move as one, which would give a game no depth.
    double parallax = file.parallax;
    if (file.is_in_universe && --in_front > 0)
      parallax *= std::round(100 * std::pow(kSlowest, double(in_front) / double(in_universe - 1))) / 100;
    // The alpha of these pictures is made for an engine's normal blend, which then comes closest to adding
    // light.
    manifest.push_back({{settings.has_faces() ? "folder" : "file", file.name},
                        {"name", file.title},
                        {"blend", file.multiplies ? "multiply" : "normal"},
                        {"parallax", parallax},
                        {"blending", file.shot.blending == BlendSpace::kLinear ? "linear" : "srgb"}});
  }
  return manifest.dump(2) + "\n";
}

/// The user names only the folder, and so has not agreed to lose a file of their own that has this name.
void check_is_ours(const Path& manifest) {
  if (std::error_code ignored; !std::filesystem::is_regular_file(manifest, ignored)) return;
  const auto old = nlohmann::json::parse(std::ifstream(manifest), nullptr, false);
  const auto lists_a_layer = [](const nlohmann::json& entry) {
    return entry.contains("file") || entry.contains("folder");
  };
  // One that is no JSON at all may be ours, and damaged.
  if (old.is_discarded() ||
      (old.is_array() && (old.empty() || std::any_of(old.begin(), old.end(), lists_a_layer))))
    return;
  throw InputError(to_text(manifest) +
                   ": the list of layers would replace this file, which Starfield did not write; move it, or "
                   "choose another folder");
}

std::unique_ptr<Job> export_files(const std::vector<LayerFile>& files, const StillSettings& settings,
                                  const Path& folder, const LayerExporter& export_layer) {
  make_folder(folder);
  check_is_ours(folder / kManifest);
  const std::set<Path> earlier = earlier_export(folder);
  auto manifest = std::make_shared<AtomicFile>(folder / kManifest);
  const auto export_next = [=](size_t number) {
    return export_layer(files[number].shot, folder / files[number].name);
  };
  const auto finish = [=](const std::vector<bool>& blank) {
    const bool has_anything = std::find(blank.begin(), blank.end(), false) != blank.end();
    std::set<Path> unwanted = earlier;
    std::vector<LayerFile> kept;
    for (size_t number = 0; number < files.size(); ++number) {
      const bool is_kept = !blank[number] || !has_anything || !files[number].is_left_out_if_blank;
      if (is_kept) kept.push_back(files[number]);
      std::vector<Path> paths = face_files(folder / files[number].name, settings.extension);
      paths.push_back(folder / files[number].name);
      for (const Path& path : paths) is_kept ? void(unwanted.erase(path)) : void(unwanted.insert(path));
    }
    manifest->write(manifest_of(kept, settings));
    manifest->commit();
    remove_all_of(unwanted);
  };
  return std::make_unique<SequenceJob>(files.size(), export_next, finish);
}

}  // namespace

std::unique_ptr<Job> export_layer_folder(const Scene& scene, const std::vector<size_t>& layers,
                                         const Shot& shot, const StillSettings& settings, const Path& folder,
                                         const LayerExporter& export_layer) {
  if (layers.empty()) throw InputError("the scene has no visible layer to export");
  return export_files(files_for(scene, layers, shot, settings), settings, folder, export_layer);
}

std::unique_ptr<Job> export_strip_folder(const Shot& shot, const StillSettings& settings, const Path& folder,
                                         const LayerExporter& export_strip) {
  constexpr std::pair<const char*, double> kStrips[] = {
      {"sky", 0.05}, {"far", 0.2}, {"middle", 0.5}, {"near", 1}};
  std::vector<LayerFile> files;
  for (const auto& [title, parallax] : kStrips) {
    Shot own = shot;
    own.strip = LandStrip(files.size());
    own.transparent = own.strip != LandStrip::kSky;
    own.tileable = false;
    own.sphere_camera = SphereCamera::band(double(shot.size.x) / shot.size.y);
    files.push_back({layer_file_name(files.size(), title) + settings.extension, own, title, parallax});
  }
  return export_files(files, settings, folder, export_strip);
}

}  // namespace sky
