// libpng reads chunks that follow the pixels only by decoding them, and editors do move text there.
// So we walk the chunks ourselves.
#include "formats/pictures/png_scene.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <cstdint>
#include <string_view>

#include "formats/text_encoding.hpp"
#include "scene/limits.hpp"
#include "scene/unicode.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

constexpr const char* kPictureKeyword = "starfield-export";

std::string take(std::istream& png, size_t count) {
  std::string bytes(count, '\0');
  if (!png.read(bytes.data(), std::streamsize(count))) throw InputError("the PNG is cut short");
  return bytes;
}

uint32_t take_number(std::istream& png) {
  uint32_t number = 0;
  for (const char byte : take(png, 4)) number = number << 8 | uint8_t(byte);
  return number;
}

const Bytef* zlib_bytes(std::string_view text) { return reinterpret_cast<const Bytef*>(text.data()); }

InputError damaged() { return InputError{"the scene inside this PNG is damaged"}; }
InputError too_large() { return InputError{"the scene inside this PNG is larger than the limit"}; }

std::string inflated(std::string_view packed) {
  for (size_t room = 1 << 16; room <= limits::kSceneFileBytes; room *= 4) {
    std::string text(room, '\0');
    auto length = uLongf(room);
    const int status =
        uncompress(reinterpret_cast<Bytef*>(text.data()), &length, zlib_bytes(packed), uLong(packed.size()));
    if (status == Z_OK) return text.substr(0, length);
    if (status != Z_BUF_ERROR) throw damaged();
  }
  throw too_large();
}

/// The text of a tEXt, zTXt or iTXt chunk, given what follows its keyword.
std::string chunk_text(std::string_view type, std::string_view body) {
  // The standard says Latin-1 for the first two, yet some programs put UTF-8 there.
  if (type == "tEXt") return from_utf8_or_latin1(body);
  if (body.size() < 2) throw damaged();
  if (type == "zTXt") return from_utf8_or_latin1(inflated(body.substr(1)));
  const bool packed = body[0] != 0;
  body.remove_prefix(2);
  for (int field = 0; field < 2; ++field) {  // The language, and the translated keyword.
    const size_t end = body.find('\0');
    if (end == std::string_view::npos) throw damaged();
    body.remove_prefix(end + 1);
  }
  return packed ? inflated(body) : std::string(body);
}

/// Reads one chunk, and keeps its text if it has one of our keywords and is the first to have it. Returns
/// false after the last chunk.
bool read_chunk(std::istream& png, PngScene& found) {
  constexpr size_t kLongestKeyword = 80;
  const size_t length = take_number(png);
  const std::string type = take(png, 4);
  if (type == "IEND") return false;
  const bool is_text = type == "iTXt" || type == "zTXt" || type == "tEXt";
  std::string data = take(png, is_text ? std::min(length, kLongestKeyword) : 0);
  const size_t end = data.find('\0');
  const std::string keyword = end == std::string::npos ? "" : data.substr(0, end);
  const bool wanted = (keyword == kSceneKeyword && found.text.empty()) || keyword == kPictureKeyword;
  if (!wanted) {
    png.ignore(std::streamsize(length - data.size()) + 4);
    return true;
  }
  if (length > limits::kSceneFileBytes) throw too_large();
  data += take(png, length - data.size());
  if (take_number(png) != crc32(crc32(0, zlib_bytes(type), 4), zlib_bytes(data), uInt(length)))
    throw damaged();
  std::string text = chunk_text(type, std::string_view(data).substr(end + 1));
  if (keyword == kSceneKeyword) {
    found.text = std::move(text);
  } else {
    found.picture = PictureSettings::parse(text);
  }
  return true;
}

/// We write letters beyond ASCII only within double quotes, where TOML has escapes for them.
std::string escaped(std::string_view toml) {
  std::string ascii;
  for (const char32_t point : code_points(toml)) {
    if (point < 0x80) {
      ascii += char(point);
    } else {
      ascii += fmt::format("\\U{:08X}", uint32_t(point));
    }
  }
  return ascii;
}

}  // namespace

std::vector<PngText> png_texts(const PngScene& scene) {
  // ImageMagick 6 drops iTXt, and keeps tEXt up to libpng's limit on a chunk.
  constexpr size_t kLargestKept = 8'000'000;
  std::vector<PngText> texts{{kSceneKeyword, scene.text, true}};
  if (scene.text.size() < kLargestKept) texts.push_back({kSceneKeyword, escaped(scene.text)});
  if (scene.picture) texts.push_back({kPictureKeyword, scene.picture->text()});
  return texts;
}

PngScene read_png_scene(std::istream& png) {
  PngScene found;
  try {
    while (read_chunk(png, found) && (found.text.empty() || !found.picture)) {
    }
  } catch (const InputError&) {
    if (found.text.empty()) throw;  // Damage that comes after the scene does it no harm.
  }
  if (found.text.empty())
    throw NoSceneInPicture(
        "this PNG holds no scene; Starfield did not write it, or another program has stripped it");
  return found;
}

}  // namespace sky
