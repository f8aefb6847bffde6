#include <fmt/format.h>
#include <png.h>

#include <csetjmp>
#include <cstring>

#include "formats/pictures/exif.hpp"
#include "formats/pictures/picture_decoder.hpp"
#include "formats/pictures/png_chunks.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// Reads the samples as they are stored, with no gamma correction, so that a palette's colours stay exact.
class PngDecoder {
 public:
  explicit PngDecoder(std::string_view bytes) : rest_(without_overlong_chunk(bytes)) {}
  ~PngDecoder() { png_destroy_read_struct(&png_, &info_, nullptr); }
  PngDecoder(const PngDecoder&) = delete;
  PngDecoder& operator=(const PngDecoder&) = delete;

  DecodedPicture decode(size_t longest_side) {
    picture_.longest_side = longest_side;
    if (info_ == nullptr) throw std::bad_alloc();
    if (!succeeds([&] { read_pixels(); }))
      throw InputError(fmt::format("the picture is not a readable PNG ({})", message_));
    // EXIF may follow the pixels. Damage there does them no harm.
    succeeds([&] { png_read_end(png_, info_); });
    png_uint_32 size = 0;
    png_bytep exif = nullptr;
    if (png_get_eXIf_1(png_, info_, &size, &exif) != 0)
      picture_.orientation = exif_orientation({reinterpret_cast<const char*>(exif), size});
    return std::move(picture_);
  }

 private:
  /// libpng reports errors by a long jump, which runs no destructors, so `calls` must have no local objects.
  template <class Calls>
  bool succeeds(Calls calls) {
    if (setjmp(png_jmpbuf(png_)) != 0) return false;
    calls();
    return true;
  }

  void read_pixels() {
    png_set_read_fn(png_, &rest_, on_read);
    png_read_info(png_, info_);
    picture_.resize(png_get_image_width(png_, info_), png_get_image_height(png_, info_));
    png_set_expand(png_);  // Indexed colours, depths below 8 bits, and a tRNS chunk.
    png_set_scale_16(png_);
    png_set_gray_to_rgb(png_);
    png_set_add_alpha(png_, 0xFF, PNG_FILLER_AFTER);
    const int passes = png_set_interlace_handling(png_);
    png_read_update_info(png_, info_);
    for (int pass = 0; pass < passes; ++pass) {
      for (size_t row = 0; row < picture_.height; ++row)
        png_read_row(png_, reinterpret_cast<png_bytep>(&picture_.pixels[row * picture_.width]), nullptr);
    }
  }

  static void on_read(png_structp png, png_bytep bytes, size_t count) {
    auto& rest = *static_cast<std::string_view*>(png_get_io_ptr(png));
    if (count > rest.size()) png_error(png, "it is cut short");
    std::memcpy(bytes, rest.data(), count);
    rest.remove_prefix(count);
  }

  static void on_error(png_structp png, png_const_charp message) {
    static_cast<PngDecoder*>(png_get_error_ptr(png))->message_ = message;
    png_longjmp(png, 1);
  }

  static void on_warning(png_structp /*png*/, png_const_charp /*message*/) {}

  std::string_view rest_;
  std::string message_;
  DecodedPicture picture_;
  png_structp png_ = png_create_read_struct(PNG_LIBPNG_VER_STRING, this, on_error, on_warning);
  png_infop info_ = png_create_info_struct(png_);
};

}  // namespace

DecodedPicture decode_png(std::string_view bytes, size_t longest_side) {
  return PngDecoder(bytes).decode(longest_side);
}

}  // namespace sky
