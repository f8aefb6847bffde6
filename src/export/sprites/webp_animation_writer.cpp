#include <webp/encode.h>
#include <webp/mux.h>

#include "export/writers/image_writer.hpp"
#include "storage/atomic_file.hpp"

namespace sky {
namespace {

class WebpAnimationWriter final : public ImageWriter {
 public:
  WebpAnimationWriter(const Path& path, glm::ivec2 size, double frames_a_second)
      : file_(path),
        size_(size),
        frame_milliseconds_(1000 / frames_a_second),
        encoder_(WebPAnimEncoderNew(size.x, size.y, nullptr), &WebPAnimEncoderDelete) {}

  void write(const Rows& frame) override {
    constexpr int kEffort = 1;  // From 0 to 9.
    WebPConfig config;
    WebPPicture picture;
    if (!encoder_ || WebPConfigInit(&config) == 0 || WebPConfigLosslessPreset(&config, kEffort) == 0 ||
        WebPPictureInit(&picture) == 0)
      fail();
    const std::unique_ptr<WebPPicture, decltype(&WebPPictureFree)> owner(&picture, &WebPPictureFree);
    picture.use_argb = 1;
    picture.width = size_.x;
    picture.height = size_.y;
    if (WebPPictureImportRGBA(&picture, frame.bytes.data(), int(frame.stride())) == 0 ||
        WebPAnimEncoderAdd(encoder_.get(), &picture, next_timestamp(), &config) == 0)
      fail();
  }

  void finish() override {
    WebPData whole{};
    const std::unique_ptr<WebPData, decltype(&WebPDataClear)> owner(&whole, &WebPDataClear);
    if (WebPAnimEncoderAdd(encoder_.get(), nullptr, next_timestamp(), nullptr) == 0 ||
        WebPAnimEncoderAssemble(encoder_.get(), &whole) == 0)
      fail();
    file_.write({reinterpret_cast<const char*>(whole.bytes), whole.size});
    file_.commit();
  }

 private:
  int next_timestamp() { return int(std::lround(frames_++ * frame_milliseconds_)); }
  [[noreturn]] void fail() const { file_.fail("the WebP could not be made; there may be too little memory"); }

  AtomicFile file_;
  glm::ivec2 size_;
  double frame_milliseconds_;
  int frames_ = 0;
  std::unique_ptr<WebPAnimEncoder, decltype(&WebPAnimEncoderDelete)> encoder_;
};

}  // namespace

std::unique_ptr<ImageWriter> open_webp_animation(const Path& path, glm::ivec2 size, double frames_a_second) {
  return std::make_unique<WebpAnimationWriter>(path, size, frames_a_second);
}

}  // namespace sky
