// The scene inside a JPEG, as comments, and inside a WebP, as XMP.
#pragma once

#include "formats/pictures/png_scene.hpp"

namespace sky {

/// In the order in which to write them.
std::vector<std::string> jpeg_comments(const PngScene& scene);
/// For `xmp_packet`.
std::string scene_as_xmp_attributes(const PngScene& scene);

/// Empty if the file is neither. Throws InputError if it is one, but holds no whole scene.
std::optional<PngScene> read_photo_scene(std::string_view bytes);

}  // namespace sky
