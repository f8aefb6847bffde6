#pragma once

#include "export/job.hpp"
#include "formats/files.hpp"
#include "render/shot.hpp"
#include "scene/scene.hpp"

namespace sky {

using LayerExporter = std::function<std::unique_ptr<Job>(const Shot&, const Path&)>;

/// Exports each of `layers` apart into `folder`, under a name that ends in `extension`, and lists them in
/// layers.json. What an earlier list had, and this one has not, is cleared away.
std::unique_ptr<Job> export_layer_folder(const Scene& scene, const std::vector<size_t>& layers,
                                         const Shot& shot, const std::string& extension, const Path& folder,
                                         const LayerExporter& export_layer);

}  // namespace sky
