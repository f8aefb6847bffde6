#include <array>
#include <csetjmp>
#include <cstdio>
#include <cstdlib>

// libjpeg's headers need <cstdio> first, and this order.
#include <jpeglib.h>

#include <jerror.h>

#include "formats/pictures/color_space.hpp"
#include "formats/pictures/exif.hpp"
#include "formats/pictures/picture_decoder.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// The four channels hold cyan, magenta, yellow and black. Files with Adobe's marker store them inverted.
Rgba rgb_of_inks(Rgba inks, bool inverted) {
  const auto paper = [&](uint8_t stored) { return inverted ? stored : 255 - stored; };
  const auto channel = [&](uint8_t ink) { return uint8_t((paper(ink) * paper(inks.alpha) + 127) / 255); };
  return {channel(inks.red), channel(inks.green), channel(inks.blue), 255};
}

class JpegDecoder {
 public:
  JpegDecoder() {
    jpeg_.err = jpeg_std_error(&errors_);
    jpeg_.client_data = this;
    errors_.error_exit = on_error;
    errors_.emit_message = on_message;
  }
  ~JpegDecoder() {
    std::free(profile_);
    jpeg_destroy_decompress(&jpeg_);
  }
  JpegDecoder(const JpegDecoder&) = delete;
  JpegDecoder& operator=(const JpegDecoder&) = delete;

  DecodedPicture decode(std::string_view bytes, size_t longest_side, PictureColors colors) {
    picture_.longest_side = longest_side;
    if (!can_read(bytes)) throw InputError("the picture is not a readable JPEG (" + last_message() + ")");
    const ColorSpace space =
        colors == PictureColors::kSrgb
            ? ColorSpace::of_profile({reinterpret_cast<const char*>(profile_), profile_size_})
            : ColorSpace();
    const bool has_inks = jpeg_.out_color_space == JCS_CMYK, inverted = jpeg_.saw_Adobe_marker != 0;
    picture_.is_converted = has_inks ? space.convert_inks(picture_.pixels, inverted)
                                     : !space.is_srgb() && space.convert(picture_.pixels);
    if (has_inks && !picture_.is_converted) {
      for (Rgba& pixel : picture_.pixels) pixel = rgb_of_inks(pixel, inverted);
    }
    return std::move(picture_);
  }

 private:
  static constexpr int kExifMarker = JPEG_APP0 + 1, kProfileMarker = JPEG_APP0 + 2;

  bool can_read(std::string_view bytes) {
    if (setjmp(failure_) != 0) return false;
    read(bytes);
    return true;
  }

  /// libjpeg reports errors by a long jump, which runs no destructors, so this must have no local objects.
  void read(std::string_view bytes) {
    jpeg_create_decompress(&jpeg_);
    jpeg_mem_src(&jpeg_, reinterpret_cast<const unsigned char*>(bytes.data()), uint32_t(bytes.size()));
    jpeg_save_markers(&jpeg_, kExifMarker, 0xFFFF);
    jpeg_save_markers(&jpeg_, kProfileMarker, 0xFFFF);
    jpeg_read_header(&jpeg_, TRUE);
    jpeg_read_icc_profile(&jpeg_, &profile_, &profile_size_);
    picture_.resize(jpeg_.image_width, jpeg_.image_height);
    for (jpeg_saved_marker_ptr marker = jpeg_.marker_list; marker != nullptr; marker = marker->next) {
      const std::string_view data(reinterpret_cast<const char*>(marker->data), marker->data_length);
      if (data.starts_with("Exif")) picture_.orientation = exif_orientation(data);
    }
    const bool inks = jpeg_.jpeg_color_space == JCS_CMYK || jpeg_.jpeg_color_space == JCS_YCCK;
    jpeg_.out_color_space = inks ? JCS_CMYK : JCS_EXT_RGBA;
    jpeg_start_decompress(&jpeg_);
    while (jpeg_.output_scanline < jpeg_.output_height) {
      auto* row = reinterpret_cast<JSAMPLE*>(&picture_.pixels[jpeg_.output_scanline * picture_.width]);
      jpeg_read_scanlines(&jpeg_, &row, 1);
    }
  }

  std::string last_message() {
    if (errors_.msg_code == JWRN_JPEG_EOF) return "it is cut short";
    std::array<char, JMSG_LENGTH_MAX> message{};
    errors_.format_message(reinterpret_cast<j_common_ptr>(&jpeg_), message.data());
    return message.data();
  }

  static void on_error(j_common_ptr jpeg) {
    std::longjmp(static_cast<JpegDecoder*>(jpeg->client_data)->failure_, 1);
  }

  /// To libjpeg a file that ends early is only a warning, and it would paint the missing rows grey.
  static void on_message(j_common_ptr jpeg, int /*level*/) {
    if (jpeg->err->msg_code == JWRN_JPEG_EOF) on_error(jpeg);
  }

  jpeg_decompress_struct jpeg_{};
  jpeg_error_mgr errors_{};
  std::jmp_buf failure_{};
  JOCTET* profile_ = nullptr;
  unsigned profile_size_ = 0;
  DecodedPicture picture_;
};

}  // namespace

DecodedPicture decode_jpeg(std::string_view bytes, size_t longest_side, PictureColors colors) {
  return JpegDecoder().decode(bytes, longest_side, colors);
}

}  // namespace sky
