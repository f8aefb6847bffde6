#include "formats/pictures/png_chunks.hpp"

#include <png.h>

namespace sky {
namespace {

constexpr size_t kPngSignatureBytes = 8;
constexpr size_t kChunkHeaderBytes = 8;  // Its length and type.
constexpr size_t kChunkChecksumBytes = 4;

size_t length_of_chunk(std::string_view png, size_t start) {
  return png_get_uint_32(reinterpret_cast<png_const_bytep>(png.data() + start));
}

}  // namespace

std::string_view without_overlong_chunk(std::string_view png) {
  for (size_t start = kPngSignatureBytes; start + kChunkHeaderBytes <= png.size();) {
    const size_t length = length_of_chunk(png, start);
    if (length > png.size() - start - kChunkHeaderBytes) return png.substr(0, start);
    start += kChunkHeaderBytes + length + kChunkChecksumBytes;
  }
  return png;
}

std::string_view chunk_of(std::string_view png, std::string_view type) {
  png = without_overlong_chunk(png);
  for (size_t start = kPngSignatureBytes; start + kChunkHeaderBytes <= png.size();) {
    const size_t length = length_of_chunk(png, start);
    if (png.substr(start + 4, 4) == type) return png.substr(start + kChunkHeaderBytes, length);
    start += kChunkHeaderBytes + length + kChunkChecksumBytes;
  }
  return {};
}

}  // namespace sky
