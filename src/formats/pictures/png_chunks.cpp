#include "formats/pictures/png_chunks.hpp"

#include <png.h>

namespace sky {

std::string_view without_overlong_chunk(std::string_view png) {
  constexpr size_t kSignatureBytes = 8;
  constexpr size_t kHeaderBytes = 8;  // A chunk's length and type.
  constexpr size_t kChecksumBytes = 4;
  for (size_t start = kSignatureBytes; start + kHeaderBytes <= png.size();) {
    const size_t length = png_get_uint_32(reinterpret_cast<png_const_bytep>(png.data() + start));
    if (length > png.size() - start - kHeaderBytes) return png.substr(0, start);
    start += kHeaderBytes + length + kChecksumBytes;
  }
  return png;
}

}  // namespace sky
