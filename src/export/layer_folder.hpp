#pragma once

#include "export/job.hpp"
#include "export/stills.hpp"
#include "formats/files.hpp"
#include "render/shot.hpp"
#include "scene/scene.hpp"

namespace sky {

using LayerExporter = std::function<std::unique_ptr<Job>(const Shot&, const Path&)>;

/// Exports each of `layers` into `folder`, as a picture or as a folder of a cube's faces, and lists them in
/// layers.json. A layer of sights or of a universe that has nothing in view is left out. Whatever an earlier
/// layers.json listed there, and this export does not replace, is removed.
std::unique_ptr<Job> export_layer_folder(const Scene& scene, const std::vector<size_t>& layers,
                                         const Shot& shot, const StillSettings& settings, const Path& folder,
                                         const LayerExporter& export_layer);

/// The same for the strips of a landscape: its sky, and its far, middle and near ground.
std::unique_ptr<Job> export_strip_folder(const Shot& shot, const StillSettings& settings, const Path& folder,
                                         const LayerExporter& export_strip);

}  // namespace sky
