// Where a user's files belong, by the conventions of the system. None of these makes the folder.
#pragma once

#include <vector>
#include "formats/files.hpp"

namespace sky {

Path home_folder();
Path settings_folder();
/// For recovery files.
Path state_folder();
Path pictures_folder();

/// The drives on Windows. Empty on a system with a single root.
std::vector<Path> drives();
/// Where the system may have a font with Chinese and Japanese letters.
Path fallback_font();

}  // namespace sky
