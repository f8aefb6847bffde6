#include "storage/folder_address.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/paths.hpp"

namespace sky {

std::string file_url(std::string_view path) {
  constexpr std::string_view kUnescaped =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789/-_.";
  std::string url = "file://";
  for (const char byte : path) {
    const bool plain = kUnescaped.find(byte) != std::string_view::npos;
    url += plain ? std::string(1, byte) : fmt::format("%{:02X}", uint8_t(byte));
  }
  return url;
}

std::string windows_folder_address(std::string_view path) {
  std::string address(path);
  std::replace(address.begin(), address.end(), '/', '\\');
  return address.ends_with('\\') ? address : address + '\\';
}

std::string folder_address(const Path& folder) {
  const std::string path = to_text(absolute_path(folder));
  return Path::preferred_separator == '/' ? file_url(path) : windows_folder_address(path);
}

}  // namespace sky
