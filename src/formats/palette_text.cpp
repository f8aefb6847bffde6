#include "formats/palette_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <sstream>

#include "formats/paths.hpp"
#include "formats/text_encoding.hpp"
#include "scene/names.hpp"
#include "scene/unicode.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

std::vector<std::string> palette_words(std::string text) {
  std::replace_if(
      text.begin(), text.end(),
      [](char letter) { return std::string_view(",;[]\"").find(letter) != kNowhere; }, ' ');
  std::vector<std::string> words;
  std::istringstream stream(text);
  for (std::string word; stream >> word;) words.push_back(word);
  return words;
}

std::optional<Color> hex_color(std::string_view word) {
  word.remove_prefix(word.starts_with('#') ? 1 : word.starts_with("0x") || word.starts_with("0X") ? 2 : 0);
  if (word.size() != 6 || word.find_first_not_of("0123456789abcdefABCDEF") != kNowhere) return std::nullopt;
  return from_hex(unsigned(std::stoul(std::string(word), nullptr, 16)));
}

void add_hex_colors(std::string_view text, std::vector<Color>& colors) {
  for (const std::string& word : palette_words(std::string(text))) {
    const std::optional<Color> color = hex_color(word);
    if (!color)
      throw InputError(fmt::format("{} is not a colour; write six hex digits, such as ff8800", quote(word)));
    colors.push_back(*color);
  }
}

void read_hex_line(std::string_view line, std::vector<Color>& colors) {
  line = line.substr(0, std::min(line.find(';'), line.find("//")));
  const std::vector<std::string> words = palette_words(std::string(line));
  const bool comment =
      !words.empty() && (words[0] == "#" || (words.size() > 1 && words[0][0] == '#' && !hex_color(words[0])));
  if (!comment) add_hex_colors(line, colors);
}

/// Red, green and blue, and then perhaps an alpha or a name, which are of no use here.
void read_gimp_line(std::string_view line, std::vector<Color>& colors) {
  for (const std::string_view heading : {"#", "GIMP Palette", "Name:", "Columns:", "Channels:"}) {
    if (line.starts_with(heading)) return;
  }
  const std::vector<std::string> words = palette_words(std::string(line));
  Color color;
  for (size_t part = 0; part < 3; ++part) {
    if (part >= words.size() || words[part].size() > 3 ||
        words[part].find_first_not_of("0123456789") != kNowhere || std::stoi(words[part]) > 255)
      throw InputError(fmt::format("{} is not a colour; write three numbers from 0 to 255", quote(line)));
    color[int(part)] = std::stoi(words[part]) / 255.0;
  }
  colors.push_back(color);
}

std::vector<Color> colors_in_file(const Path& path) {
  constexpr size_t kLargestFile = 1 << 20;
  std::error_code ignored;
  // A scene from elsewhere must not be able to make us wait on a pipe or a device.
  if (!std::filesystem::is_regular_file(path, ignored))
    throw InputError(fmt::format("there is no palette file at {}", quote(to_text(path))));
  const std::string bytes = read_file(path, kLargestFile);
  std::vector<Color> colors;
  int number = 0;
  try {
    const std::string text = decode_text(bytes).utf8;
    const bool gimp =
        trim(text).starts_with("GIMP Palette") || fold_case(to_text(path.extension())) == ".gpl";
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
      ++number;
      if (!trim(line).empty()) (gimp ? read_gimp_line : read_hex_line)(trim(line), colors);
    }
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}{}: {}", to_text(path),
                                 number > 0 ? fmt::format(", line {}", number) : "", error.what()));
  }
  return colors;
}

}  // namespace

PixelPalette parse_palette(std::string_view text, const Path& folder) {
  text = trim(text);
  if (text.empty()) return {};
  PixelPalette palette{""};
  if (text.find_first_of("./\\") != kNowhere) {
    palette.colors = colors_in_file(resolve_path(folder, to_path(text)));
  } else if (text.find_first_of("#,[ ") != kNowhere || hex_color(text)) {
    add_hex_colors(text, palette.colors);
  } else {
    return built_in_palettes()[match_name(text, built_in_palette_names(), "palette")];
  }
  if (palette.colors.empty() || palette.colors.size() > PixelPalette::kMostColors) {
    throw InputError(fmt::format("{} has {} colours; a palette has from 1 to {}", quote(text),
                                 palette.colors.size(), PixelPalette::kMostColors));
  }
  return palette;
}

std::string palette_text(const PixelPalette& palette) {
  std::string text = palette.name;
  if (!text.empty()) return text;
  for (const Color& color : palette.colors) {
    const glm::ivec3 bytes(color * 255.0 + 0.5);
    text += fmt::format("{}#{:02x}{:02x}{:02x}", text.empty() ? "" : " ", bytes.r, bytes.g, bytes.b);
  }
  return text;
}

}  // namespace sky
