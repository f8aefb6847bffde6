#include <fmt/core.h>

#include "export/image_writer.hpp"
#include "storage/advice.hpp"
#include "storage/atomic_file.hpp"
#include "storage/child_process.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

using Words = std::vector<std::string>;

constexpr int kUsualVideoQuality = 90;

/// From `worst` at a quality of 0 to `usual` at the usual one.
std::string scaled_quality(const Shot& shot, double worst, double usual) {
  const int quality = shot.quality.value_or(shot.draft ? 77 : kUsualVideoQuality);
  return std::to_string(std::lround(std::lerp(worst, usual, double(quality) / kUsualVideoQuality)));
}

Words video_options(std::string_view extension, const Shot& shot) {
  // ffmpeg 7.1 takes the colour tags from the frames, and earlier ones from the output options.
  constexpr const char* kFilter =
      "scale=out_color_matrix=bt709:flags=accurate_rnd+full_chroma_int,setparams=colorspace=bt709:color_"
      "primaries=bt709:color_trc=iec61966-2-1";
  Words words{"-vf",         kFilter,       "-pix_fmt",         shot.transparent ? "yuva420p" : "yuv420p",
              "-colorspace", "bt709",       "-color_primaries", "bt709",
              "-color_trc",  "iec61966-2-1"};
  if (extension == ".mp4") {
    words.insert(words.end(), {"-c:v", "libx264", "-crf", scaled_quality(shot, 51, 16), "-preset",
                               shot.draft ? "ultrafast" : "faster", "-movflags", "+faststart", "-f", "mp4"});
  } else {
    words.insert(words.end(), {"-c:v", "libvpx-vp9", "-crf", scaled_quality(shot, 63, 20), "-b:v", "0",
                               "-cpu-used", shot.draft ? "8" : "4", "-deadline",
                               shot.draft ? "realtime" : "good", "-row-mt", "1", "-f", "webm"});
  }
  return words;
}

Words output_options(std::string_view extension, const Shot& shot) {
  if (extension == ".webp")
    return {"-c:v", "libwebp_anim", "-pix_fmt", "bgra", "-quality", scaled_quality(shot, 0, 90), "-loop",
            "0",    "-f",           "webp"};
  if (extension != ".gif") return video_options(extension, shot);
  // One palette for the whole film and an ordered dither, so that nothing flickers.
  const int colors = std::max(256 * shot.quality.value_or(100) / 100, 4);
  return {
      "-vf",
      fmt::format("split[a][b];[a]palettegen=max_colors={}[p];[b][p]paletteuse=dither=bayer:bayer_scale=4",
                  colors),
      "-loop",
      "0",
      "-f",
      "gif"};
}

Words ffmpeg_arguments(const AtomicFile& file, const Shot& shot, double frames_a_second) {
  Words words{"ffmpeg",
              "-loglevel",
              "error",
              "-xerror",
              "-y",
              "-f",
              "rawvideo",
              "-pixel_format",
              "rgba",
              "-video_size",
              fmt::format("{}x{}", shot.size.x, shot.size.y),
              "-framerate",
              fmt::format("{}", frames_a_second),
              "-i",
              "pipe:0"};
  for (std::string& word : output_options(extension_of(file.destination()), shot))
    words.push_back(std::move(word));
  words.push_back("file:" + to_text(file.temporary()));
  return words;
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

void check_video(std::string_view extension, const Shot& shot, double frames_a_second, int frames) {
  constexpr int kLargestSide = 8192;
  constexpr double kMostGifPixels = 5e8;  // They all wait in memory for their palette.
  constexpr double kFastestGif = 50;      // Browsers slow a faster one down.
  const bool needs_even = extension == ".mp4" || extension == ".webm";
  if ((needs_even && (shot.size.x % 2 != 0 || shot.size.y % 2 != 0)) ||
      std::max(shot.size.x, shot.size.y) > kLargestSide) {
    throw InputError(fmt::format(
        "a video's width and height must be {}at most {}, not {}x{}; PNG frames can have any size",
        needs_even ? "even and " : "", kLargestSide, shot.size.x, shot.size.y));
  }
  if (shot.output != Output::kDisplay8)
    throw InputError("a video has 8 bits a channel; use PNG frames for 16");
  if (shot.transparent && extension == ".mp4")
    throw InputError("MP4 has no transparency; use WebM or PNG frames");
  if (extension != ".gif") return;
  if (shot.transparent) throw InputError("GIF has no soft transparency; use WebP, WebM or PNG frames");
  if (frames_a_second > kFastestGif)
    throw InputError(fmt::format("a GIF has at most {} frames a second", kFastestGif));
  if (double(shot.size.x) * shot.size.y * frames > kMostGifPixels)
    throw InputError(fmt::format("a GIF has at most {:.0f} million pixels in all; make it smaller or shorter",
                                 kMostGifPixels / 1e6));
}

std::unique_ptr<ImageWriter> open_video(const Path& path, const Shot& shot, double frames_a_second) {
  try {
    return std::make_unique<VideoWriter>(path, shot, frames_a_second);
  } catch (const std::system_error& error) {
    throw Failure(
        fmt::format("video needs ffmpeg, which could not be started ({}); {}, or write PNG frames instead",
                    error.code().message(), kHowToGetFfmpeg));
  }
}

}  // namespace sky
