#include <csetjmp>
#include <cstdio>

#include <jpeglib.h>

#include "export/writers/image_writer.hpp"
#include "formats/pictures/photo_scene.hpp"
#include "formats/pictures/xmp.hpp"
#include "storage/atomic_file.hpp"

namespace sky {
namespace {

std::string xmp_segment(glm::ivec2 panorama_size) {
  return std::string("http://ns.adobe.com/xap/1.0/") + '\0' + xmp_packet(panorama_attributes(panorama_size));
}

class JpegWriter final : public ImageWriter {
 public:
  JpegWriter(const Path& path, const Shot& shot, const std::string& scene_text) : file_(path) {
    constexpr int kUsualQuality = 93;
    const std::vector<std::string> comments =
        jpeg_comments({scene_text, PictureSettings{shot.size, false, false, shot.tileable}});
    const std::string xmp = is_panorama(shot) ? xmp_segment(shot.size) : "";
    jpeg_.err = jpeg_std_error(&errors_);
    jpeg_.client_data = this;
    errors_.error_exit = [](j_common_ptr jpeg) {
      std::longjmp(static_cast<JpegWriter*>(jpeg->client_data)->failure_, 1);
    };
    destination_.init_destination = [](j_compress_ptr jpeg) { send(jpeg, 0); };
    destination_.empty_output_buffer = [](j_compress_ptr jpeg) { return send(jpeg, kBufferBytes); };
    destination_.term_destination = [](j_compress_ptr jpeg) {
      send(jpeg, kBufferBytes - jpeg->dest->free_in_buffer);
    };
    guarded([&] {
      jpeg_create_compress(&jpeg_);
      jpeg_.dest = &destination_;
      jpeg_.image_width = JDIMENSION(shot.size.x);
      jpeg_.image_height = JDIMENSION(shot.size.y);
      jpeg_.input_components = 4;
      jpeg_.in_color_space = JCS_EXT_RGBX;
      jpeg_set_defaults(&jpeg_);
      jpeg_set_quality(&jpeg_, shot.quality.value_or(kUsualQuality), TRUE);
      // No chroma subsampling, which would smear the colours of stars.
      jpeg_.comp_info[0].h_samp_factor = jpeg_.comp_info[0].v_samp_factor = 1;
      jpeg_start_compress(&jpeg_, TRUE);
      if (!xmp.empty()) write_segment(JPEG_APP0 + 1, xmp);
      for (const std::string& comment : comments) write_segment(JPEG_COM, comment);
    });
  }

  void write(const Rows& rows) override {
    guarded([&] {
      for (size_t index = 0; index < rows.count; ++index) {
        auto* row = const_cast<JSAMPLE*>(&rows.bytes[index * rows.stride()]);  // It is only read.
        jpeg_write_scanlines(&jpeg_, &row, 1);
      }
    });
  }

  void finish() override {
    guarded([&] { jpeg_finish_compress(&jpeg_); });
    file_.commit();
  }

 private:
  static constexpr size_t kBufferBytes = 1 << 16;

  struct Compressor : jpeg_compress_struct {
    Compressor() : jpeg_compress_struct() {}
    ~Compressor() { jpeg_destroy_compress(this); }
  };

  /// libjpeg reports errors by a long jump, which runs no destructors, so `calls` must have no local objects.
  template <class Calls>
  void guarded(Calls calls) {
    if (setjmp(failure_) != 0) file_.fail("the JPEG could not be made");
    calls();
    if (write_error_) std::rethrow_exception(write_error_);
  }

  void write_segment(int marker, const std::string& bytes) {
    jpeg_write_marker(&jpeg_, marker, reinterpret_cast<const JOCTET*>(bytes.data()), unsigned(bytes.size()));
  }

  static boolean send(j_compress_ptr jpeg, size_t bytes) {
    auto* self = static_cast<JpegWriter*>(jpeg->client_data);
    try {
      if (!self->write_error_)
        self->file_.write({reinterpret_cast<const char*>(self->buffer_.data()), bytes});
    } catch (const std::exception&) {
      self->write_error_ = std::current_exception();
    }
    jpeg->dest->next_output_byte = self->buffer_.data();
    jpeg->dest->free_in_buffer = kBufferBytes;
    return TRUE;
  }

  AtomicFile file_;
  std::vector<JOCTET> buffer_ = std::vector<JOCTET>(kBufferBytes);
  jpeg_error_mgr errors_{};
  jpeg_destination_mgr destination_{};
  Compressor jpeg_;
  std::jmp_buf failure_{};
  std::exception_ptr write_error_;
};

}  // namespace

std::unique_ptr<ImageWriter> open_jpeg(const Path& path, const Shot& shot, const std::string& scene_text) {
  return std::make_unique<JpegWriter>(path, shot, scene_text);
}

}  // namespace sky
