// libpng reads chunks that follow the pixels only by decoding them, and editors do move text there.
// So we walk the chunks ourselves.
#include "scene/png_scene.hpp"

#include <zlib.h>

#include <cstdint>
#include <string_view>

#include "scene/limits.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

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
  for (size_t room = 1 << 16; room <= limits::kSceneBytes; room *= 4) {
    std::string text(room, '\0');
    uLongf length = room;
    const int status =
        uncompress(reinterpret_cast<Bytef*>(text.data()), &length, zlib_bytes(packed), uLong(packed.size()));
    if (status == Z_OK) return text.substr(0, length);
    if (status != Z_BUF_ERROR) throw damaged();
  }
  throw too_large();
}

/// The text of a tEXt, zTXt or iTXt chunk, given what follows its keyword.
std::string chunk_text(std::string_view type, std::string_view body) {
  if (type == "tEXt") return std::string(body);
  if (body.size() < 2) throw damaged();
  if (type == "zTXt") return inflated(body.substr(1));
  const bool packed = body[0] != 0;
  body.remove_prefix(2);
  for (int field = 0; field < 2; ++field) {  // The language, and the translated keyword.
    const size_t end = body.find('\0');
    if (end == std::string_view::npos) throw damaged();
    body.remove_prefix(end + 1);
  }
  return packed ? inflated(body) : std::string(body);
}

}  // namespace

std::string read_png_scene(std::istream& png) {
  const std::string keyword = std::string(kSceneKeyword) + '\0';
  for (;;) {
    size_t length = take_number(png);
    const std::string type = take(png, 4);
    if (type == "IEND")
      throw InputError(
          "this PNG holds no scene; Starfield did not write it, or another program has stripped it");
    if ((type == "iTXt" || type == "zTXt" || type == "tEXt") && length >= keyword.size()) {
      length -= keyword.size();
      if (take(png, keyword.size()) == keyword) {
        if (length > limits::kSceneBytes) throw too_large();
        const std::string body = take(png, length);
        const std::string checked = std::string(type).append(keyword).append(body);
        if (take_number(png) != crc32(0, zlib_bytes(checked), uInt(checked.size()))) throw damaged();
        return chunk_text(type, body);
      }
    }
    png.ignore(std::streamsize(length) + 4);
  }
}

}  // namespace sky
