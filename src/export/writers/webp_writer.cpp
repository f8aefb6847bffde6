#include <webp/encode.h>
#include <webp/mux.h>

#include "export/writers/image_writer.hpp"
#include "formats/pictures/photo_scene.hpp"
#include "formats/pictures/xmp.hpp"
#include "storage/atomic_file.hpp"
#include "tasks/executor.hpp"

namespace sky {
namespace {

std::string xmp_of(const Shot& shot, const std::string& scene_text) {
  const PictureSettings picture{shot.size, false, shot.transparent && !shot.only_layer, shot.tileable};
  return xmp_packet((is_panorama(shot) ? panorama_attributes(shot.size) : "") +
                    scene_as_xmp_attributes({scene_text, picture}));
}

/// WebP's lossy mode always subsamples chroma, which smears stars, so this writer uses the lossless mode.
/// Below a quality of 100, that mode first rounds the pixels a little. libwebp needs the whole picture at
/// once.
class WebpWriter final : public ImageWriter {
 public:
  WebpWriter(const Path& path, const Shot& shot, const std::string& scene_text)
      : file_(path), shot_(shot), xmp_(xmp_of(shot, scene_text)) {}

  void write(const Rows& rows) override {
    for (size_t at = 0; at < rows.bytes.size(); at += 4) {
      const uint8_t* pixel = &rows.bytes[at];
      pixels_.push_back(uint32_t{pixel[3]} << 24 | uint32_t{pixel[0]} << 16 | uint32_t{pixel[1]} << 8 |
                        pixel[2]);
    }
  }

  void finish() override {
    constexpr int kEffort = 3;  // From 0 to 9.
    WebPConfig config;
    WebPPicture picture;
    WebPMemoryWriter encoded;
    WebPMemoryWriterInit(&encoded);
    const std::unique_ptr<WebPMemoryWriter, decltype(&WebPMemoryWriterClear)> owns_encoded(
        &encoded, &WebPMemoryWriterClear);
    if (WebPConfigInit(&config) == 0 || WebPConfigLosslessPreset(&config, kEffort) == 0 ||
        WebPPictureInit(&picture) == 0)
      fail();
    config.near_lossless = shot_.quality.value_or(100);
    // Keeps the colour under clear pixels, which an engine mixes in when it filters the texture.
    // It also stops the rounding, so opaque pictures go without it.
    config.exact = int(shot_.transparent);
    picture.use_argb = 1;
    picture.width = picture.argb_stride = shot_.size.x;
    picture.height = shot_.size.y;
    picture.argb = pixels_.data();
    picture.writer = WebPMemoryWrite;
    picture.custom_ptr = &encoded;
    picture.progress_hook = [](int /*percent*/, const WebPPicture*) { return tasks::is_cancelled() ? 0 : 1; };
    if (WebPEncode(&config, &picture) == 0) fail();

    const WebPData image{encoded.mem, encoded.size};
    const WebPData xmp{reinterpret_cast<const uint8_t*>(xmp_.data()), xmp_.size()};
    const std::unique_ptr<WebPMux, decltype(&WebPMuxDelete)> mux(WebPMuxCreate(&image, 0), &WebPMuxDelete);
    WebPData whole{};
    const std::unique_ptr<WebPData, decltype(&WebPDataClear)> owns_whole(&whole, &WebPDataClear);
    if (!mux || WebPMuxSetChunk(mux.get(), "XMP ", &xmp, 0) != WEBP_MUX_OK ||
        WebPMuxAssemble(mux.get(), &whole) != WEBP_MUX_OK)
      fail();
    file_.write({reinterpret_cast<const char*>(whole.bytes), whole.size});
    file_.commit();
  }

 private:
  [[noreturn]] void fail() const { file_.fail("the WebP could not be made; there may be too little memory"); }

  AtomicFile file_;
  Shot shot_;
  std::string xmp_;
  std::vector<uint32_t> pixels_;
};

}  // namespace

std::unique_ptr<ImageWriter> open_webp(const Path& path, const Shot& shot, const std::string& scene_text) {
  return std::make_unique<WebpWriter>(path, shot, scene_text);
}

}  // namespace sky
