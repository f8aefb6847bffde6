#include "formats/palettes/binary_palettes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "formats/byte_reader.hpp"
#include "formats/palettes/color_models.hpp"
#include "scene/names.hpp"

namespace sky {
namespace {

Color take_rgb_bytes(ByteReader& reader) {
  Color color;
  for (int channel = 0; channel < 3; ++channel) color[channel] = reader.u8() / 255.0;
  return color;
}

/// Rounded to the bytes that a scene stores.
Color storable(const Color& color) {
  Color rounded;
  for (int channel = 0; channel < 3; ++channel) {
    if (std::isnan(color[channel])) throw InputError("one of its colours is damaged");
    rounded[channel] = std::round(std::clamp(color[channel], 0.0, 1.0) * 255) / 255;
  }
  return rounded;
}

Color take_ase_color(ByteReader& entry) {
  entry.skip(2 * size_t{entry.u16()});  // Its name, in UTF-16.
  const std::string_view model = entry.take(4);
  const double first = entry.f32();
  if (model == "Gray") return Color(first);
  const double second = entry.f32();
  const double third = entry.f32();
  if (model == "RGB ") return {first, second, third};
  if (model == "LAB ") return color_of_lab(100 * first, second, third);
  if (model == "CMYK") return color_of_inks({first, second, third}, entry.f32());
  throw InputError(fmt::format("its colour model {} is unknown; save the swatches as RGB", quote(model)));
}

/// Adobe Swatch Exchange is a list of blocks. Those that are not colours open and close groups.
std::vector<Color> read_adobe_swatch_exchange(std::string_view bytes) {
  constexpr uint16_t kColorBlock = 1;
  ByteReader file(bytes, std::endian::big);
  file.skip(8);  // The signature and the version.
  std::vector<Color> colors;
  for (uint32_t blocks = file.u32(); blocks > 0; --blocks) {
    const uint16_t type = file.u16();
    ByteReader block = file.block(file.u32());
    if (type == kColorBlock) colors.push_back(storable(take_ase_color(block)));
  }
  return colors;
}

Color take_aco_color(ByteReader& file) {
  enum Model : uint16_t { kRgb = 0, kHsb = 1, kCmyk = 2, kLab = 7, kGrey = 8 };
  const uint16_t model = file.u16();
  const std::array<uint16_t, 4> words{file.u16(), file.u16(), file.u16(), file.u16()};
  const glm::dvec3 shares = glm::dvec3(words[0], words[1], words[2]) / 65535.0;
  switch (model) {
    case kRgb: return shares;
    case kHsb: return color_of_hsb(shares.x, shares.y, shares.z);
    case kCmyk: return color_of_inks(1.0 - shares, 1 - words[3] / 65535.0);  // 0 is full ink.
    case kLab: return color_of_lab(words[0] / 100.0, int16_t(words[1]) / 100.0, int16_t(words[2]) / 100.0);
    case kGrey: return Color(1 - words[0] / 10000.0);  // It is the share of black ink.
    default: throw InputError("it has colours from a printer's catalogue; save the swatches as RGB");
  }
}

/// Photoshop's swatches. In version 2 a name follows each colour.
std::vector<Color> read_adobe_color_swatches(std::string_view bytes) {
  ByteReader file(bytes, std::endian::big);
  const bool named = file.u16() == 2;
  std::vector<Color> colors;
  for (int count = file.u16(); count > 0; --count) {
    colors.push_back(storable(take_aco_color(file)));
    if (named) file.skip(2 * size_t{file.u32()});
  }
  return colors;
}

/// RGB bytes with no heading. After 256 colours, Adobe's table may say how many count and which is
/// transparent.
std::vector<Color> read_color_table(std::string_view bytes) {
  constexpr size_t kBytesWithCount = 3 * 256 + 4;
  ByteReader file(bytes, std::endian::big);
  std::vector<Color> colors;
  while (file.remaining() > (bytes.size() == kBytesWithCount ? 4 : 0)) colors.push_back(take_rgb_bytes(file));
  if (file.remaining() == 0) return colors;
  if (const size_t count = file.u16(); count > 0 && count < colors.size()) colors.resize(count);
  if (const size_t clear = file.u16(); clear < colors.size()) colors.erase(colors.begin() + ptrdiff_t(clear));
  return colors;
}

std::vector<Color> read_riff_palette(std::string_view bytes) {
  ByteReader file(bytes, std::endian::little);
  file.skip(12);  // "RIFF", a size, and "PAL ".
  while (file.take(4) != "data") {
    const size_t size = file.u32();
    file.skip(size + size % 2);
  }
  file.skip(6);  // The chunk's size and the version.
  std::vector<Color> colors;
  for (int count = file.u16(); count > 0; --count) {
    colors.push_back(take_rgb_bytes(file));
    file.skip(1);  // Flags, and not an alpha.
  }
  return colors;
}

std::vector<Color> read_aseprite_palette_chunk(ByteReader chunk) {
  chunk.skip(4);
  const size_t first = chunk.u32();
  const size_t last = chunk.u32();
  chunk.skip(8);
  std::vector<Color> colors;
  for (size_t index = first; index <= last; ++index) {
    const bool named = (chunk.u16() & 1) != 0;
    const Color color = take_rgb_bytes(chunk);
    if (chunk.u8() > 0) colors.push_back(color);
    if (named) chunk.skip(chunk.u16());
  }
  return colors;
}

/// This form has no alpha. It lists the colours in runs.
std::vector<Color> read_aseprite_short_palette_chunk(ByteReader chunk) {
  std::vector<Color> colors;
  for (int runs = chunk.u16(); runs > 0; --runs) {
    chunk.skip(1);
    const int stored = chunk.u8();
    for (int count = stored == 0 ? 256 : stored; count > 0; --count) colors.push_back(take_rgb_bytes(chunk));
  }
  return colors;
}

/// Aseprite's own files also end in .ase. The palette is a chunk of the first frame.
std::vector<Color> read_aseprite_file(std::string_view bytes) {
  constexpr uint16_t kPaletteChunk = 0x2019;
  constexpr uint16_t kShortPaletteChunk = 0x0004;
  ByteReader file(bytes, std::endian::little);
  file.skip(128);
  // A frame's size and a chunk's both include the four bytes that state it.
  ByteReader frame = file.block(file.u32() - 4);
  frame.skip(12);
  std::vector<Color> colors;
  while (frame.remaining() > 0) {
    ByteReader chunk = frame.block(frame.u32() - 4);
    const uint16_t type = chunk.u16();
    if (type == kPaletteChunk) return read_aseprite_palette_chunk(chunk);
    if (type == kShortPaletteChunk) colors = read_aseprite_short_palette_chunk(chunk);
  }
  return colors;
}

bool has_at(std::string_view bytes, size_t offset, std::string_view signature) {
  return bytes.size() >= offset && bytes.substr(offset).starts_with(signature);
}

/// A .pal file with no signature is a table of bytes, unless it is text in some encoding.
bool is_bare_color_table(std::string_view bytes) {
  const auto is_control = [](char byte) { return byte > 0 && byte < '\t'; };
  const auto is_high = [](char byte) { return uint8_t(byte) >= 0x80; };
  const auto count = [&](auto test) { return size_t(std::count_if(bytes.begin(), bytes.end(), test)); };
  const bool binary = count(is_control) > 0 || count(is_high) > 3 || has_at(bytes, 0, {"\0\0\0", 3});
  return binary && bytes.size() % 3 == 0 && bytes.size() <= 3 * 512 && !bytes.starts_with("JASC");
}

}  // namespace

std::optional<std::vector<Color>> read_binary_palette(std::string_view bytes, std::string_view extension) {
  if (bytes.starts_with("ASEF")) return read_adobe_swatch_exchange(bytes);
  if (bytes.starts_with("RIFF") && has_at(bytes, 8, "PAL ")) return read_riff_palette(bytes);
  if (extension.starts_with(".ase") && has_at(bytes, 4, "\xE0\xA5")) return read_aseprite_file(bytes);
  if (extension == ".aco") return read_adobe_color_swatches(bytes);
  if (extension == ".act" || (extension == ".pal" && is_bare_color_table(bytes)))
    return read_color_table(bytes);
  return std::nullopt;
}

}  // namespace sky
