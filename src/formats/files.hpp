#pragma once

#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>

namespace sky {

using Path = std::filesystem::path;

/// Paths are UTF-8 in text, whatever the platform's own encoding.
inline Path to_path(std::string_view text) { return std::u8string(text.begin(), text.end()); }
inline std::string to_text(const Path& path) {
  const std::u8string text = path.u8string();
  return {text.begin(), text.end()};
}

/// Why a value that names a file is refused in a link.
inline constexpr const char* kNoFilesHere = "this names a file, which a link may not do";

/// Throws an InputError that names the file and says why it cannot be read.
std::ifstream open_file(const Path& path);

/// The rest of an open file. Throws InputError past `limit` bytes.
std::string read_rest(std::istream& file, const Path& path, size_t limit);

inline std::string read_file(const Path& path, size_t limit) {
  std::ifstream file = open_file(path);
  return read_rest(file, path, limit);
}

}  // namespace sky
