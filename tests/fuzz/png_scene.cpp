#include "formats/pictures/png_scene.hpp"

#include <zlib.h>

#include <sstream>

#include "fuzz.hpp"

namespace {

std::string big_endian(size_t number) {
  return {char(number >> 24), char(number >> 16), char(number >> 8), char(number)};
}

}  // namespace

void read_input(std::string_view input) {
  constexpr size_t kSignature = 8;
  if (input.size() < kSignature) return;
  std::string chunks(input.substr(kSignature));
  // Mutations would never pass the checksum, so three inputs in four are wrapped in a sound chunk.
  if (const size_t kind = uint8_t(input[1]) % 4; kind > 0) {
    const std::string chunk =
        std::string(kind == 1 ? "iTXt" : (kind == 2 ? "zTXt" : "tEXt")) + sky::kSceneKeyword + '\0' + chunks;
    chunks = big_endian(chunk.size() - 4) + chunk +
             big_endian(crc32(0, reinterpret_cast<const Bytef*>(chunk.data()), uInt(chunk.size())));
  }
  std::istringstream stream(chunks);
  sky::read_png_scene(stream);
}
