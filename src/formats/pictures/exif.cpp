#include "formats/pictures/exif.hpp"

#include "formats/byte_reader.hpp"

namespace sky {

int exif_orientation(std::string_view exif) {
  constexpr std::string_view kPrefix("Exif\0\0", 6);
  constexpr uint16_t kOrientationTag = 0x0112;
  constexpr uint16_t kLongType = 4;
  constexpr size_t kEntryBytes = 12;
  if (exif.starts_with(kPrefix)) exif.remove_prefix(kPrefix.size());
  // EXIF data is a TIFF file: a byte order, a magic number, and the offset of the first list of tags.
  const std::endian order = exif.starts_with("MM") ? std::endian::big : std::endian::little;
  try {
    ByteReader header(exif, order);
    header.skip(4);
    ByteReader tags(exif, order);
    tags.skip(header.u32());
    for (int count = tags.u16(); count > 0; --count) {
      ByteReader entry = tags.block(kEntryBytes);
      if (entry.u16() != kOrientationTag) continue;
      const uint16_t type = entry.u16();
      entry.skip(4);  // The number of values.
      const uint32_t orientation = type == kLongType ? entry.u32() : entry.u16();
      return orientation >= 1 && orientation <= 8 ? int(orientation) : 1;
    }
  } catch (const InputError&) {
    // Damaged metadata is no reason to refuse the pixels.
  }
  return 1;
}

DecodedPicture upright(DecodedPicture picture) {
  const int orientation = picture.orientation;
  if (orientation == 1) return picture;
  const bool rows_become_columns = orientation >= 5;
  const bool reverse_each_row = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
  const bool reverse_row_order = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  DecodedPicture turned;
  rows_become_columns ? turned.resize(picture.height, picture.width)
                      : turned.resize(picture.width, picture.height);
  for (size_t row = 0; row < picture.height; ++row) {
    const size_t y = reverse_row_order ? picture.height - 1 - row : row;
    for (size_t column = 0; column < picture.width; ++column) {
      const size_t x = reverse_each_row ? picture.width - 1 - column : column;
      turned.pixels[rows_become_columns ? x * turned.width + y : y * turned.width + x] =
          picture.pixels[row * picture.width + column];
    }
  }
  return turned;
}

}  // namespace sky
