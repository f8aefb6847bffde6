#include <fmt/format.h>
#include <png.h>

#include <csetjmp>
#include <cstring>

#include "formats/pictures/color_space.hpp"
#include "formats/pictures/exif.hpp"
#include "formats/pictures/picture_decoder.hpp"
#include "formats/pictures/png_chunks.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

class PngDecoder {
 public:
  explicit PngDecoder(std::string_view bytes) : file_(without_overlong_chunk(bytes)) {}
  ~PngDecoder() { png_destroy_read_struct(&png_, &info_, nullptr); }
  PngDecoder(const PngDecoder&) = delete;
  PngDecoder& operator=(const PngDecoder&) = delete;

  DecodedPicture decode(size_t longest_side, PictureColors colors) {
    picture_.longest_side = longest_side;
    if (info_ == nullptr) throw std::bad_alloc();
    require([&] { read_header(); });
    const ColorSpace space = colors == PictureColors::kSrgb ? color_space() : ColorSpace();
    const bool converts = !space.is_srgb();
    if (converts && png_get_bit_depth(png_, info_) == 16) {
      read_deep_pixels(space);
    } else {
      require([&] { read_rows(&picture_.pixels.front().red, 1); });
      picture_.is_converted = converts && space.convert(picture_.pixels);
    }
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

  template <class Calls>
  void require(Calls calls) {
    if (!succeeds(calls)) throw InputError(fmt::format("the picture is not a readable PNG ({})", message_));
  }

  void read_header() {
    png_set_read_fn(png_, &rest_, on_read);
    png_read_info(png_, info_);
    picture_.resize(png_get_image_width(png_, info_), png_get_image_height(png_, info_));
  }

  /// The chunks are tried in the order of precedence that the PNG specification gives.
  ColorSpace color_space() const {
    if (const std::string_view codes = chunk_of(file_, "cICP"); codes.size() == 4) {
      if (const auto space = ColorSpace::of_code_points(codes[0], codes[1])) return *space;
    }
    png_charp name = nullptr;
    int compression = 0;
    png_bytep profile = nullptr;
    png_uint_32 size = 0;
    if (png_get_iCCP(png_, info_, &name, &compression, &profile, &size) != 0)
      return ColorSpace::of_profile({reinterpret_cast<const char*>(profile), size});
    if (png_get_valid(png_, info_, PNG_INFO_sRGB) != 0) return {};
    double encoding = 0;
    const bool has_gamma = png_get_gAMA(png_, info_, &encoding) != 0 && encoding > 0;
    ColorSpace::Chromaticities at{};
    const bool has_colors = png_get_cHRM(png_, info_, &at[0].x, &at[0].y, &at[1].x, &at[1].y, &at[2].x,
                                         &at[2].y, &at[3].x, &at[3].y) != 0;
    return ColorSpace::of_gamma(has_gamma ? std::optional(1 / encoding) : std::nullopt,
                                has_colors ? std::optional(at) : std::nullopt);
  }

  /// Linear light needs all its 16 bits until it has been converted.
  void read_deep_pixels(const ColorSpace& space) {
    std::vector<uint8_t> samples(2 * sizeof(Rgba) * picture_.pixels.size());
    require([&] { read_rows(samples.data(), 2); });
    uint8_t* rounded = &picture_.pixels.front().red;
    for (size_t at = 0; at < samples.size(); at += 2)
      rounded[at / 2] = uint8_t((png_get_uint_16(&samples[at]) + 128) / 257);
    picture_.is_converted = space.convert_deep(samples, picture_.pixels);
  }

  /// As RGBA, with no gamma correction.
  void read_rows(uint8_t* samples, size_t bytes_a_sample) {
    png_set_expand(png_);  // Indexed colours, depths below 8 bits, and a tRNS chunk.
    if (bytes_a_sample == 1) png_set_scale_16(png_);
    png_set_gray_to_rgb(png_);
    png_set_add_alpha(png_, 0xFFFF, PNG_FILLER_AFTER);
    const int passes = png_set_interlace_handling(png_);
    png_read_update_info(png_, info_);
    for (int pass = 0; pass < passes; ++pass) {
      for (size_t row = 0; row < picture_.height; ++row)
        png_read_row(png_, samples + row * picture_.width * sizeof(Rgba) * bytes_a_sample, nullptr);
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

  std::string_view file_;
  std::string_view rest_ = file_;
  std::string message_;
  DecodedPicture picture_;
  png_structp png_ = png_create_read_struct(PNG_LIBPNG_VER_STRING, this, on_error, on_warning);
  png_infop info_ = png_create_info_struct(png_);
};

}  // namespace

DecodedPicture decode_png(std::string_view bytes, size_t longest_side, PictureColors colors) {
  return PngDecoder(bytes).decode(longest_side, colors);
}

}  // namespace sky
