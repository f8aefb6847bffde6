// A tour whose bookmarks are keyframes. It can flow through them, and it heeds their cameras, rolls, moments
// and settings.
#pragma once

#include "direction/camera_path.hpp"

namespace sky {

/// Whether a tour needs more than the flights between flat views that a Tour makes.
bool is_keyed(const Scene& scene, const TourOptions& options);

/// The scene must have a bookmark.
std::unique_ptr<CameraPath> keyed_tour(const Scene& scene, const TourOptions& options, double seconds);
/// At its own pace.
double seconds_of_keyed_tour(const Scene& scene, const TourOptions& options);

}  // namespace sky
