#pragma once

#include <vector>

#include "formats/files.hpp"

namespace sky::ui {

/// The folders in a folder, and then its files with certain extensions, by name.
struct FolderListing {
  struct Entry {
    std::string name;
    bool folder;
  };

  static FolderListing read(const Path& folder, const std::vector<std::string>& extensions);
  /// Completes `typed` to the longest prefix that all matching names share, adding a slash if the only match
  /// is a folder. Returns `typed` if nothing matches.
  std::string completed(const std::string& typed) const;

  std::vector<Entry> entries;
  std::string error;
};

/// Where a typed name leads from a folder. It may be a whole path, in quotes, or begin with `~/`.
Path typed_path(const Path& folder, std::string_view typed);
bool has_extension_among(const std::vector<std::string>& extensions, const Path& path);

}  // namespace sky::ui
