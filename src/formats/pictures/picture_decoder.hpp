// The pixels of a picture that the user brings: a logo, a photograph or a palette.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sky {

/// Larger files are refused, and so are pictures with more pixels.
inline constexpr size_t kPictureFileBytes = 128 << 20;
inline constexpr double kPictureFilePixels = 1.5e8;

/// What a file dialog should offer for `decode_picture`.
inline std::vector<std::string> picture_extensions() {
  return {".png", ".jpg", ".jpeg", ".jfif", ".webp", ".bmp", ".gif"};
}

struct Rgba {
  uint8_t red, green, blue, alpha;

  bool operator==(const Rgba&) const = default;
};

enum class PictureColors {
  kAsStored,  ///< The numbers in the file, whatever colours it says that they mean.
  kSrgb,      ///< The colours that a browser would show.
};

struct DecodedPicture {
  /// Allocates the pixels. Throws InputError if there would be too many.
  void resize(size_t new_width, size_t new_height);

  size_t longest_side = SIZE_MAX;  ///< The most that `resize` allows.
  size_t width = 0;
  size_t height = 0;
  /// Rows from the top, with straight alpha, in the order in which the file stores them.
  std::vector<Rgba> pixels;
  bool is_converted = false;  ///< The file's colour space was not sRGB, and the pixels now are.
  /// The EXIF orientation, from 1 to 8. At 1 the stored rows are already upright.
  int orientation = 1;
};

bool is_png(std::string_view bytes);
bool is_jpeg_file(std::string_view bytes);
bool is_webp(std::string_view bytes);
/// Whether the bytes start as one of the formats of `picture_extensions` does.
bool has_picture_signature(std::string_view bytes);
/// Throws InputError, which says what to do, if the bytes start as a picture of some other known format does.
void refuse_other_picture_formats(std::string_view bytes);

/// Reads a PNG, JPEG, WebP, BMP or GIF, whatever its file is called. An animation gives its first frame.
/// Throws InputError, and does so at once for a picture that is too large.
DecodedPicture decode_picture(std::string_view bytes, size_t longest_side = SIZE_MAX,
                              PictureColors colors = PictureColors::kAsStored);

// One for each format. `decode_picture` chooses among them.
DecodedPicture decode_png(std::string_view bytes, size_t longest_side, PictureColors colors);
DecodedPicture decode_jpeg(std::string_view bytes, size_t longest_side, PictureColors colors);

}  // namespace sky
