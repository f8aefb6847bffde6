#include <png.h>
#include <zlib.h>

#include <bit>

#include "export/writers/image_writer.hpp"
#include "formats/pictures/png_scene.hpp"
#include "formats/pictures/xmp.hpp"
#include "storage/atomic_file.hpp"

namespace sky {
namespace {

class PngWriter final : public ImageWriter {
 public:
  PngWriter(const Path& path, const Shot& shot, std::string scene_text) : file_(path) {
    png_.write = png_create_write_struct(PNG_LIBPNG_VER_STRING, this, on_error, nullptr);
    png_.info = png_create_info_struct(png_.write);
    if (png_.info == nullptr) throw std::bad_alloc();
    const PictureSettings picture{shot.size, shot.output == Output::kDisplay16,
                                  shot.transparent && !shot.only_layer, shot.tileable};
    std::vector<PngText> texts = png_texts({std::move(scene_text), picture});
    if (is_panorama(shot))
      texts.push_back({"XML:com.adobe.xmp", xmp_packet(panorama_attributes(shot.size)), true});
    std::vector<png_text> chunks;
    for (PngText& text : texts) {
      png_text& chunk = chunks.emplace_back();
      chunk.compression = text.unicode ? PNG_ITXT_COMPRESSION_NONE : PNG_TEXT_COMPRESSION_NONE;
      chunk.key = text.keyword.data();
      chunk.text = text.text.data();
    }
    guarded([&] {
      png_set_write_fn(png_.write, this, on_write, [](png_structp) {});
      png_set_IHDR(png_.write, png_.info, png_uint_32(shot.size.x), png_uint_32(shot.size.y),
                   shot.output == Output::kDisplay16 ? 16 : 8,
                   shot.transparent ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                   PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
      png_set_sRGB_gAMA_and_cHRM(png_.write, png_.info, PNG_sRGB_INTENT_PERCEPTUAL);
      png_set_text(png_.write, png_.info, chunks.data(), int(chunks.size()));
      // A dithered sky has no long matches to find, so searching for them costs time and gains little.
      png_set_filter(png_.write, 0, PNG_FILTER_UP);
      png_set_compression_strategy(png_.write, Z_RLE);
      png_set_compression_buffer_size(png_.write, 1 << 18);
      png_write_info(png_.write, png_.info);
      if (!shot.transparent) png_set_filler(png_.write, 0, PNG_FILLER_AFTER);
      if (std::endian::native == std::endian::little) png_set_swap(png_.write);
    });
  }

  void write(const Rows& rows) override {
    guarded([&] {
      for (size_t row = 0; row < rows.count; ++row)
        png_write_row(png_.write, &rows.bytes[row * rows.stride()]);
    });
  }

  void finish() override {
    guarded([&] { png_write_end(png_.write, nullptr); });
    file_.commit();
  }

 private:
  struct Handles {
    png_structp write = nullptr;
    png_infop info = nullptr;
    ~Handles() { png_destroy_write_struct(&write, &info); }
  };

  /// libpng reports errors by a long jump, which runs no destructors, so `calls` must have no local objects.
  template <class Calls>
  void guarded(Calls calls) {
    if (setjmp(png_jmpbuf(png_.write)) != 0) {
      if (write_error_) std::rethrow_exception(write_error_);
      file_.fail(message_);
    }
    calls();
  }

  static void on_error(png_structp png, png_const_charp message) {
    static_cast<PngWriter*>(png_get_error_ptr(png))->message_ = message;
    png_longjmp(png, 1);
  }

  static void on_write(png_structp png, png_bytep bytes, size_t count) {
    auto* self = static_cast<PngWriter*>(png_get_io_ptr(png));
    try {
      self->file_.write({reinterpret_cast<const char*>(bytes), count});
    } catch (const std::exception&) {
      self->write_error_ = std::current_exception();
    }
    if (self->write_error_) png_longjmp(png, 1);
  }

  AtomicFile file_;
  Handles png_;
  std::string message_;
  std::exception_ptr write_error_;
};

}  // namespace

std::unique_ptr<ImageWriter> open_png(const Path& path, const Shot& shot, const std::string& scene_text) {
  return std::make_unique<PngWriter>(path, shot, scene_text);
}

}  // namespace sky
