#pragma once

#include "export/picture_job.hpp"

namespace sky {

enum class Projection { kFlat, kPanorama, kCube };

/// The projection of a still export, and how it is divided into files.
struct StillSettings {
  Projection projection = Projection::kFlat;
  CubeLayout layout = CubeLayout::kNone;  ///< With none, a cube is a folder of six faces.
  bool split_layers = false;
  std::string extension = ".png";  ///< Of the pictures in a folder.

  bool has_faces() const { return projection == Projection::kCube && layout == CubeLayout::kNone; }
  bool makes_folder() const { return split_layers || has_faces(); }
};

/// One picture, in the format of the path's extension. An EXR is linear whatever the shot says.
std::unique_ptr<Job> export_still(OffscreenRenderer& offscreen, const Scene& scene, Shot shot,
                                  const Path& path);
/// A picture or a folder of them. The size of a cube's shot is that of a face.
std::unique_ptr<Job> export_stills(OffscreenRenderer& offscreen, const Scene& scene, Shot shot,
                                   const StillSettings& settings, const Path& path);

/// The two steps by which `export_still` gets its writer.
Shot shot_for_format(const Scene& scene, Shot shot, std::string_view extension);
std::unique_ptr<ImageWriter> open_picture(const Path& path, const Shot& shot, const Scene& scene);

inline constexpr std::array<std::string_view, 5> kPictureExtensions{".png", ".exr", ".jpg", ".jpeg", ".webp"};
bool is_picture(std::string_view extension);
/// Throws InputError if pictures with this extension cannot hold such a shot.
void check_stills(std::string_view extension, const Shot& shot, const StillSettings& settings = {});
/// Throws InputError if the scene has a camera that cannot give such stills.
void check_camera_for(const Scene& scene, const Shot& shot, const StillSettings& settings);
/// Says if a picture or a video with this extension would blur the colours of the scene's pixel art.
Warnings format_warnings(const Scene& scene, std::string_view extension);
/// Names the layers that have no place on the sphere.
Warnings skybox_warnings(const Scene& scene);

inline constexpr const char* kTileIsLevel = "a tile repeats along the sky's own axes, so it is not rolled";

}  // namespace sky
