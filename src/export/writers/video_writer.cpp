#include <fmt/format.h>
#include <fmt/ranges.h>

#include "export/writers/image_writer.hpp"
#include "export/writers/video_formats.hpp"
#include "storage/advice.hpp"
#include "storage/atomic_file.hpp"
#include "storage/child_process.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

std::vector<std::string> ffmpeg_arguments(const Path& output, const Shot& shot, double frames_a_second,
                                          const std::vector<std::string>& output_options) {
  std::vector<std::string> words{"ffmpeg",
                                 "-loglevel",
                                 "error",
                                 "-xerror",
                                 "-y",
                                 "-f",
                                 "rawvideo",
                                 "-pixel_format",
                                 shot.output == Output::kDisplay16 ? "rgba64" : "rgba"};
  words.insert(words.end(), {"-video_size", fmt::format("{}x{}", shot.size.x, shot.size.y), "-framerate",
                             fmt::format("{}", frames_a_second), "-i", "pipe:0"});
  words.insert(words.end(), output_options.begin(), output_options.end());
  words.push_back("file:" + to_text(output));
  return words;
}

/// ffmpeg's table of its encoders. Empty if it gives none.
std::string list_of_encoders() {
  ChildProcess ffmpeg({"ffmpeg", "-hide_banner", "-encoders"});
  return ffmpeg.finish() ? ffmpeg.output() : "";
}

/// Why ffmpeg stopped. Some builds leave encoders out, and may then complain only of an unknown option, so
/// this asks which it has.
std::string explain_failure(const VideoFormat& format, const std::string& output) {
  const std::string encoders = list_of_encoders();
  const auto lacks = [&](const VideoFormat& one) {
    return !encoders.empty() && encoders.find(fmt::format(" {} ", one.encoder)) == std::string::npos;
  };
  if (!lacks(format) && output.find("Unknown encoder") == std::string::npos)
    return "ffmpeg stopped: " +
           (output.empty() ? "it gave no reason" : output.substr(0, output.find_first_of("\r\n")));
  std::vector<std::string_view> working;
  for (const VideoFormat& other : kVideoFormats) {
    if (other.extension != format.extension && !lacks(other)) working.push_back(other.name);
  }
  working.emplace_back("PNG frames");
  return fmt::format(
      "this ffmpeg was built without the {} encoder, which {} needs; install a full build of ffmpeg, "
      "or use a format that works with this one: {}",
      format.encoder, format.name, fmt::join(working, ", "));
}

class VideoWriter final : public ImageWriter {
 public:
  VideoWriter(const Path& path, const Shot& shot, const ImageSettings& image, double frames_a_second)
      : format_(*video_format(extension_of(path))),
        file_(path),
        ffmpeg_(ffmpeg_arguments(file_.temporary(), shot, frames_a_second,
                                 ffmpeg_output_options(format_, shot, image))) {}

  void write(const Rows& rows) override {
    if (ffmpeg_.write(rows.bytes)) return;
    ffmpeg_.finish();
    fail();
  }

  void finish() override {
    if (!ffmpeg_.finish()) fail();
    file_.commit();
  }

 private:
  [[noreturn]] void fail() const { file_.fail(explain_failure(format_, ffmpeg_.output())); }

  VideoFormat format_;
  AtomicFile file_;
  ChildProcess ffmpeg_;
};

}  // namespace

std::unique_ptr<ImageWriter> open_video(const Path& path, const Shot& shot, const ImageSettings& image,
                                        double frames_a_second) {
  try {
    return std::make_unique<VideoWriter>(path, shot, image, frames_a_second);
  } catch (const std::system_error& error) {
    throw Failure(
        fmt::format("video needs ffmpeg, which could not be started ({}); {}, or write PNG frames instead",
                    error.code().message(), kHowToGetFfmpeg));
  }
}

}  // namespace sky
