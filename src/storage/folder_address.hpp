// How to name a folder to the desktop, so that it opens in the file manager.
#pragma once

#include "formats/files.hpp"

namespace sky {

/// A percent-encoded file:// URL for an absolute POSIX path.
std::string file_url(std::string_view path);

/// The path itself, since the Windows shell does not decode UTF-8 in a URL. It ends in a backslash, or the
/// shell could run a program that has the folder's name.
std::string windows_folder_address(std::string_view path);

/// Whichever of the two this system opens.
std::string folder_address(const Path& folder);

}  // namespace sky
