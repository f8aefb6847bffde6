#include "export/stills.hpp"

#include <fmt/format.h>

#include "export/cube.hpp"
#include "export/layer_folder.hpp"
#include "export/sequence_job.hpp"
#include "export/writers/video_formats.hpp"
#include "formats/scene_text.hpp"
#include "scene/names.hpp"
#include "storage/atomic_file.hpp"
#include "visiting/neighbourhood.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

bool is_jpeg(std::string_view extension) { return extension == ".jpg" || extension == ".jpeg"; }

void check_format(std::string_view extension, const Shot& shot) {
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

void check_projection(const Shot& shot, const StillSettings& settings) {
  if (settings.projection == Projection::kFlat) return;
  const glm::ivec2 size = shot.size;
  if (shot.tileable) throw InputError("a skybox closes on itself, and cannot also be tileable");
  if (settings.projection == Projection::kPanorama && size.x != 2 * size.y) {
    throw InputError(fmt::format(
        "a panorama is twice as wide as it is high, such as 4096x2048, and {}x{} is not", size.x, size.y));
  }
  if (settings.projection == Projection::kCube && size.x != size.y)
    throw InputError(
        fmt::format("a cube's face is square, such as 1024x1024, and {}x{} is not", size.x, size.y));
  const int largest = limits::kPictureSide / cells_of(settings.layout).x;
  if (size.x > largest)
    throw InputError(
        fmt::format("in this layout a face has at most {} px a side; six files can hold more", largest));
}

/// The shot that each file is drawn with. A cube's six faces each add their own camera to it.
Shot shot_of_file(Shot shot, const StillSettings& settings) {
  if (settings.projection == Projection::kPanorama) shot.sphere_camera = SphereCamera::panorama();
  shot.layout = settings.layout;
  shot.size *= cells_of(settings.layout);
  shot.transparent = shot.transparent || settings.split_layers;
  return shot;
}

std::unique_ptr<Job> export_faces(OffscreenRenderer& offscreen, const Scene& scene, const Shot& shot,
                                  const std::string& extension, const Path& folder) {
  make_folder(folder);
  return std::make_unique<SequenceJob>(kCubeFaces.size(), [=, &offscreen](size_t face) {
    Shot own = shot;
    own.sphere_camera = camera_of_face(face);
    return export_still(offscreen, scene, own, folder / (kCubeFaces[face] + extension));
  });
}

bool is_left_off_sphere(const Layer& layer) { return layer.visible && layer.as<StarMap>() != nullptr; }

}  // namespace

bool is_picture(std::string_view extension) {
  return std::find(kPictureExtensions.begin(), kPictureExtensions.end(), extension) !=
         kPictureExtensions.end();
}

void check_stills(std::string_view extension, const Shot& shot, const StillSettings& settings) {
  check_projection(shot, settings);
  check_format(extension, shot_of_file(shot, settings));
}

void check_camera_for(const Scene& scene, const Shot& shot, const StillSettings& settings) {
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  if (!around || (!shot.tileable && !settings.split_layers)) return;
  const NearBody& body = around->visited();
  if (settings.split_layers && settings.projection == Projection::kFlat &&
      body.landed(scene.camera.altitude / body.radius_km) == 1)
    return;
  throw InputError(
      "a camera's picture is neither tileable nor made of layers, but for the strips of a landscape; land, "
      "or leave the orbit with --set camera.body=");
}

Warnings skybox_warnings(const Scene& scene) {
  Warnings found;
  for (const Layer& layer : scene.layers) {
    if (is_left_off_sphere(layer))
      found.push_back(fmt::format("layer {} is a flat map, which a skybox leaves out", quote(layer.name)));
  }
  return found;
}

Warnings format_warnings(const Scene& scene, std::string_view extension) {
  if (!scene.image.has_palette()) return {};
  if (is_jpeg(extension)) return {"JPEG cannot keep a palette's exact colours; PNG and WebP do"};
  if (is_subsampled(extension))
    return {"MP4, WebM and ProRes cannot keep a palette's exact colours; GIF, WebP and PNG frames do"};
  return {};
}

Shot shot_for_format(const Scene& scene, Shot shot, std::string_view extension) {
  if (extension == ".exr") shot.output = Output::kLinear;
  if (extension == ".webp" && scene.image.is_pixel_art()) shot.quality = 100;  // Rounding would add colours.
  return shot;
}

std::unique_ptr<ImageWriter> open_picture(const Path& path, const Shot& shot, const Scene& scene) {
  const std::string extension = extension_of(path);
  if (extension == ".exr") return open_exr(path, shot);
  const auto open = extension == ".png" ? open_png : is_jpeg(extension) ? open_jpeg : open_webp;
  return open(path, shot, write_scene(scene));
}

std::unique_ptr<Job> export_still(OffscreenRenderer& offscreen, const Scene& scene, Shot shot,
                                  const Path& path) {
  const std::string extension = extension_of(path);
  if (!is_picture(extension))
    throw InputError(to_text(path) +
                     ": unknown extension; a picture's name must end in .png, .jpg, .webp or .exr");
  scene.check_picture(shot.size);
  check_format(extension, shot);
  shot = shot_for_format(scene, shot, extension);
  return std::make_unique<PictureJob>(offscreen, scene, shot, open_picture(path, shot, scene));
}

std::unique_ptr<Job> export_stills(OffscreenRenderer& offscreen, const Scene& scene, Shot shot,
                                   const StillSettings& settings, const Path& path) {
  if (settings.has_faces() && !settings.split_layers && is_picture(extension_of(path))) {
    throw InputError(to_text(path) +
                     ": a cube is six pictures, so name a folder; --layout cross or strip gives one file");
  }
  scene.check_picture(shot.size);
  check_camera_for(scene, shot, settings);
  check_stills(settings.makes_folder() ? settings.extension : extension_of(path), shot, settings);
  shot = shot_of_file(shot, settings);
  const auto export_one = [&offscreen, scene, settings](const Shot& own, const Path& to) {
    return settings.has_faces() ? export_faces(offscreen, scene, own, settings.extension, to)
                                : export_still(offscreen, scene, own, to);
  };
  if (!settings.split_layers) return export_one(shot, path);
  std::vector<size_t> layers;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    const Layer& layer = scene.layers[index];
    if (layer.visible && (settings.projection == Projection::kFlat || !is_left_off_sphere(layer)))
      layers.push_back(index);
  }
  if (settings.extension == ".exr") shot.blending = BlendSpace::kLinear;
  if (scene.camera.used()) return export_strip_folder(shot, settings, path, export_one);
  return export_layer_folder(scene, layers, shot, settings, path, export_one);
}

}  // namespace sky
