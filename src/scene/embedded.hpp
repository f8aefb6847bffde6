// Files that the build compiles into the program. cmake/embed.cmake writes the definitions.
#pragma once

#include <span>
#include <string_view>

namespace sky {

struct EmbeddedFile {
  std::string_view name;
  std::string_view bytes;
};

std::span<const EmbeddedFile> embedded_presets();
std::span<const EmbeddedFile> embedded_shaders();
std::span<const EmbeddedFile> embedded_interface();
std::span<const EmbeddedFile> embedded_references();

/// Empty if there is no such file.
inline std::string_view find_embedded(std::span<const EmbeddedFile> files, std::string_view name) {
  for (const EmbeddedFile& file : files) {
    if (file.name == name) return file.bytes;
  }
  return {};
}

}  // namespace sky
