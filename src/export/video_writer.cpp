#include <fmt/core.h>

#include "export/image_writer.hpp"
#include "storage/atomic_file.hpp"
#include "storage/child_process.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

constexpr int kLargestSide = 8192;

std::vector<std::string> ffmpeg_arguments(const AtomicFile& file, const Shot& shot, double frames_a_second) {
  std::vector<std::string> arguments;
  const auto add = [&](std::initializer_list<std::string> more) { arguments.insert(arguments.end(), more); };
  add({"ffmpeg", "-loglevel", "error", "-xerror", "-y", "-f", "rawvideo", "-pixel_format", "rgba"});
  add({"-video_size", fmt::format("{}x{}", shot.size.x, shot.size.y), "-framerate",
       fmt::format("{}", frames_a_second), "-i", "pipe:0"});
  // ffmpeg 7.1 takes the colour tags from the frames, and earlier ones from the output options.
  add({"-vf",
       "scale=out_color_matrix=bt709:flags=accurate_rnd+full_chroma_int,"
       "setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1",
       "-pix_fmt", shot.transparent ? "yuva420p" : "yuv420p"});
  add({"-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "iec61966-2-1"});
  if (extension_of(file.destination()) == ".mp4") {
    add({"-c:v", "libx264", "-crf", shot.draft ? "21" : "16", "-preset", shot.draft ? "ultrafast" : "faster",
         "-movflags", "+faststart", "-f", "mp4"});
  } else {
    add({"-c:v", "libvpx-vp9", "-crf", "20", "-b:v", "0", "-cpu-used", shot.draft ? "8" : "4", "-deadline",
         shot.draft ? "realtime" : "good", "-row-mt", "1", "-f", "webm"});
  }
  add({"file:" + to_text(file.temporary())});
  return arguments;
}

class VideoWriter final : public ImageWriter {
 public:
  VideoWriter(const Path& path, const Shot& shot, double frames_a_second)
      : file_(path), ffmpeg_(ffmpeg_arguments(file_, shot, frames_a_second)) {}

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
  [[noreturn]] void fail() const { file_.fail("ffmpeg stopped: " + ffmpeg_.complaint()); }

  AtomicFile file_;
  ChildProcess ffmpeg_;
};

}  // namespace

void check_video(std::string_view extension, const Shot& shot) {
  if (shot.size.x % 2 != 0 || shot.size.y % 2 != 0 || std::max(shot.size.x, shot.size.y) > kLargestSide) {
    throw InputError(fmt::format(
        "a video's width and height must be even and at most {}, not {}x{}; PNG frames can have any size",
        kLargestSide, shot.size.x, shot.size.y));
  }
  if (shot.output != Output::kDisplay8)
    throw InputError("a video has 8 bits a channel; use PNG frames for 16");
  if (shot.transparent && extension == ".mp4")
    throw InputError("MP4 has no transparency; use WebM or PNG frames");
}

std::unique_ptr<ImageWriter> open_video(const Path& path, const Shot& shot, double frames_a_second) {
  check_video(extension_of(path), shot);
  try {
    return std::make_unique<VideoWriter>(path, shot, frames_a_second);
  } catch (const std::system_error& error) {
    throw Failure(
        fmt::format("video needs ffmpeg, which could not be started ({}); get it with `sudo apt install "
                    "ffmpeg`, or write PNG frames instead",
                    error.code().message()));
  }
}

}  // namespace sky
