// Path arithmetic that keeps Windows network paths whole. MinGW's std::filesystem takes \\server\share for a
// folder on the current drive, so its `absolute`, `lexically_normal` and `/` all lead to the wrong place.
// Use these functions wherever a path may have come from the user.
#pragma once

#include "formats/files.hpp"

namespace sky {

/// The `\\server\share` with which a Windows path starts, written with either kind of slash. Empty if it is
/// not a network path.
std::string_view network_share_of(std::string_view windows_path);

/// Always false on other systems than Windows.
bool is_network_path(const Path& path);

Path absolute_path(const Path& path);

/// The path without its "." and ".." parts and doubled slashes.
Path normal_path(const Path& path);

/// Where `path` leads from `folder`. An absolute path leads to itself.
Path resolve_path(const Path& folder, const Path& path);

/// Whether a normal path is the top of a file system, a drive or a network share.
bool is_root_folder(const Path& folder);

}  // namespace sky
