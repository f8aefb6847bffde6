#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <ImfStdIO.h>

#include <IexBaseExc.h>
#include <cerrno>

#include "export/writers/image_writer.hpp"
#include "storage/atomic_file.hpp"

namespace sky {
namespace {

class ExrWriter final : public ImageWriter {
 public:
  ExrWriter(const Path& path, const Shot& shot)
      : file_(path),
        channels_(shot.transparent ? "RGBA" : "RGB"),
        stream_(file_.temporary(), std::ios::binary),
        adapter_(stream_, "") {
    // The scene is left out: FFmpeg 5.1 reads a file with a long attribute as black.
    Imf::Header header(shot.size.x, shot.size.y);
    for (const char channel : channels_)
      header.channels().insert(std::string(1, channel), Imf::Channel(Imf::HALF));
    guarded([&] { exr_ = std::make_unique<Imf::OutputFile>(adapter_, header); });
  }

  void write(const Rows& rows) override {
    constexpr size_t kHalf = 2;
    Imf::FrameBuffer buffer;
    for (size_t index = 0; index < channels_.size(); ++index) {
      buffer.insert(std::string(1, channels_[index]),
                    Imf::Slice::Make(Imf::HALF, &rows.bytes[index * kHalf], {0, exr_->currentScanLine()},
                                     int64_t(rows.stride() / (4 * kHalf)), int64_t(rows.count), 4 * kHalf,
                                     rows.stride()));
    }
    guarded([&] {
      exr_->setFrameBuffer(buffer);
      exr_->writePixels(int(rows.count));
    });
  }

  void finish() override {
    // OpenEXR writes its table of rows in a destructor, which hides any error. So we own the stream, and
    // check its state afterwards.
    guarded([&] {
      exr_.reset();
      stream_.close();
    });
    file_.commit();
  }

 private:
  template <class Calls>
  void guarded(Calls calls) {
    try {
      calls();
    } catch (const Iex::BaseExc& error) {
      if (stream_) file_.fail(error.what());
    }
    if (!stream_) file_.fail(std::generic_category().message(errno));
  }

  AtomicFile file_;
  std::string channels_;
  std::ofstream stream_;
  Imf::StdOFStream adapter_;
  std::unique_ptr<Imf::OutputFile> exr_;
};

}  // namespace

std::unique_ptr<ImageWriter> open_exr(const Path& path, const Shot& shot) {
  return std::make_unique<ExrWriter>(path, shot);
}

}  // namespace sky
