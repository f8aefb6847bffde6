#pragma once

#include "export/picture_job.hpp"
#include "world/screens.hpp"

namespace sky {

/// Throws InputError if the scene cannot be drawn across these screens.
void check_screens(const Scene& scene, const std::vector<Screen>& screens);

/// A folder with the pictures 1, 2 and so on, one for each screen. The shot's size is not used.
std::unique_ptr<Job> export_screens(OffscreenRenderer& offscreen, const Scene& scene, const Shot& shot,
                                    const std::vector<Screen>& screens, const std::string& extension,
                                    const Path& folder);

}  // namespace sky
