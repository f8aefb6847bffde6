#include "formats/pictures/png_interlace.hpp"

#include <png.h>

#include <csetjmp>
#include <cstring>

namespace sky {
namespace {

void give_up(png_structp png, png_const_charp /*message*/) { png_longjmp(png, 1); }
void ignore(png_structp /*png*/, png_const_charp /*message*/) {}

/// libpng reports errors by a long jump, which runs no destructors, so the functions that call it must have
/// no local objects.
struct Copier {
  std::string_view source;
  std::string copy{};
  png_structp reader = png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, give_up, ignore);
  png_structp writer = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, give_up, ignore);
  png_infop info = png_create_info_struct(reader);

  ~Copier() {
    png_destroy_read_struct(&reader, &info, nullptr);
    png_destroy_write_struct(&writer, nullptr);
  }

  bool read() {
    if (setjmp(png_jmpbuf(reader)) != 0) return false;
    png_set_read_fn(reader, &source, [](png_structp png, png_bytep bytes, size_t count) {
      auto& rest = *static_cast<std::string_view*>(png_get_io_ptr(png));
      if (count > rest.size()) png_longjmp(png, 1);
      std::memcpy(bytes, rest.data(), count);
      rest.remove_prefix(count);
    });
    png_read_png(reader, info, PNG_TRANSFORM_IDENTITY, nullptr);
    return true;
  }

  bool write() {
    if (setjmp(png_jmpbuf(writer)) != 0) return false;
    const auto append = [](png_structp png, png_bytep bytes, size_t count) {
      static_cast<std::string*>(png_get_io_ptr(png))->append(bytes, bytes + count);
    };
    png_set_write_fn(writer, &copy, append, [](png_structp) {});
    png_set_IHDR(writer, info, png_get_image_width(reader, info), png_get_image_height(reader, info),
                 png_get_bit_depth(reader, info), png_get_color_type(reader, info), PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_compression_level(writer, 1);
    png_write_png(writer, info, PNG_TRANSFORM_IDENTITY, nullptr);
    return true;
  }
};

}  // namespace

std::optional<std::string> without_interlacing(std::string_view png) {
  constexpr size_t kInterlaceByte = 28;  // The last of the header, which always comes first.
  if (png.size() <= kInterlaceByte || png[kInterlaceByte] == PNG_INTERLACE_NONE) return std::nullopt;
  Copier copier{png};
  if (copier.info == nullptr || copier.writer == nullptr || !copier.read() || !copier.write())
    return std::nullopt;
  return std::move(copier.copy);
}

}  // namespace sky
