// Palette files, as paint programs and palette sites write them.
#pragma once

#include <string>
#include <vector>

#include "formats/files.hpp"
#include "world/color.hpp"

namespace sky {

/// What a file dialog should offer for `read_palette_file`.
inline std::vector<std::string> palette_extensions() {
  return {".hex", ".gpl",  ".pal", ".txt", ".ase", ".aseprite", ".act",
          ".aco", ".json", ".csv", ".png", ".gif", ".bmp",      ".webp"};
}

/// The file's colours in their order, without repeats and without those that are fully transparent. Its
/// format is told from its content where that is possible. Throws an InputError that names the file.
std::vector<Color> read_palette_file(const Path& path);

/// Keeps the first of each colour.
std::vector<Color> without_repeats(const std::vector<Color>& colors);

}  // namespace sky
