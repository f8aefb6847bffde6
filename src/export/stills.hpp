#pragma once

#include "export/picture_job.hpp"

namespace sky {

/// A PNG or an EXR, by the path's extension. An EXR is linear whatever the shot says.
std::unique_ptr<Job> export_still(Studio& studio, const Scene& scene, Shot shot, const Path& path);

/// One transparent PNG for each visible layer, and layers.json, in `folder`.
std::unique_ptr<Job> export_layers(Studio& studio, const Scene& scene, Shot shot, const Path& folder);

bool is_picture(std::string_view extension);
/// Throws InputError if a picture with this extension cannot hold such a shot.
void check_still(std::string_view extension, const Shot& shot);

}  // namespace sky
