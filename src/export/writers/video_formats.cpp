#include "export/writers/video_formats.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "world/error.hpp"

namespace sky {
namespace {

using CommandWords = std::vector<std::string>;

constexpr int kUsualVideoQuality = 90;

/// Maps the shot's quality onto an encoder's own scale, on which 0 gives `worst` and our default gives
/// `usual`.
std::string scaled_quality(const Shot& shot, double worst, double usual) {
  const int quality = shot.quality.value_or(shot.draft ? 77 : kUsualVideoQuality);
  return std::to_string(std::lround(std::lerp(worst, usual, double(quality) / kUsualVideoQuality)));
}

/// Converts the frames to one of ffmpeg's YUV pixel formats, and says how a player is to convert them back.
CommandWords yuv_options(const std::string& pixel_format, const CommandWords& encoder_options) {
  // ffmpeg 7.1 takes the colour tags from the frames, and earlier ones from the output options.
  constexpr const char* kFilter =
      "scale=out_color_matrix=bt709:flags=accurate_rnd+full_chroma_int,setparams=colorspace=bt709:color_"
      "primaries=bt709:color_trc=iec61966-2-1";
  CommandWords words{"-vf",         kFilter,       "-pix_fmt",         pixel_format,
                     "-colorspace", "bt709",       "-color_primaries", "bt709",
                     "-color_trc",  "iec61966-2-1"};
  words.insert(words.end(), encoder_options.begin(), encoder_options.end());
  return words;
}

std::string pixel_format_420(const Shot& shot) {
  if (shot.transparent) return "yuva420p";
  return shot.output == Output::kDisplay16 ? "yuv420p10le" : "yuv420p";
}

CommandWords mp4_options(const Shot& shot) {
  // At the usual setting, compression would take away as much as two more bits give.
  const double usual = shot.output == Output::kDisplay16 ? 6 : 16;
  return yuv_options(pixel_format_420(shot),
                     {"-crf", scaled_quality(shot, 51, usual), "-preset", shot.draft ? "ultrafast" : "faster",
                      "-movflags", "+faststart", "-f", "mp4"});
}

CommandWords webm_options(const Shot& shot) {
  return yuv_options(pixel_format_420(shot),
                     {"-crf", scaled_quality(shot, 63, 20), "-b:v", "0", "-cpu-used", shot.draft ? "8" : "4",
                      "-deadline", shot.draft ? "realtime" : "good", "-row-mt", "1", "-f", "webm"});
}

/// Each quarter of the range of quality is one profile of ProRes 422. Only ProRes 4444 has alpha.
CommandWords prores_options(const Shot& shot) {
  constexpr std::array kProfiles{"proxy", "lt", "standard", "hq"};
  const auto quarter = size_t(shot.quality.value_or(shot.draft ? 1 : kUsualVideoQuality) - 1) / 25;
  return yuv_options(shot.transparent ? "yuva444p10le" : "yuv422p10le",
                     {"-profile:v", shot.transparent ? "4444" : kProfiles[quarter], "-movflags",
                      "+write_colr", "-f", "mov"});
}

/// The lossy mode blurs colours even at its best, so a quality of 100 means the lossless mode.
CommandWords webp_options(const Shot& shot, const ImageSettings& image) {
  constexpr const char* kLosslessEffort = "50";  // In that mode, this is what "-quality" sets.
  const bool lossless = image.is_pixel_art() || shot.quality == 100;
  return {"-pix_fmt",  "bgra",
          "-lossless", lossless ? "1" : "0",
          "-quality",  lossless ? kLosslessEffort : scaled_quality(shot, 0, 90),
          "-loop",     "0",
          "-f",        "webp"};
}

constexpr int kMostGifColors = 256;

int gif_colors(const Shot& shot, const ImageSettings& image) {
  return image.is_pixel_art() ? kMostGifColors
                              : std::max(kMostGifColors * shot.quality.value_or(100) / 100, 4);
}

/// One palette for the whole film and an ordered dither, so that nothing flickers.
CommandWords gif_options(const Shot& shot, const ImageSettings& image) {
  // ffmpeg keeps one colour back to mark clear or unchanged pixels, unless the scene's own palette needs them
  // all.
  const bool reserve_one = shot.transparent || image.palette.colors.size() < kMostGifColors;
  return {
      "-vf",
      fmt::format(
          "split[a][b];[a]palettegen=max_colors={}:reserve_transparent={:d}[p];[b][p]paletteuse=dither={}",
          gif_colors(shot, image), reserve_one, image.has_palette() ? "none" : "bayer:bayer_scale=4"),
      "-loop",
      "0",
      "-f",
      "gif"};
}

}  // namespace

const VideoFormat* video_format(std::string_view extension) {
  for (const VideoFormat& format : kVideoFormats) {
    if (format.extension == extension) return &format;
  }
  return nullptr;
}

bool is_subsampled(std::string_view extension) {
  const VideoFormat* format = video_format(extension);
  return format != nullptr && format->subsampled;
}

void check_video(std::string_view extension, const Shot& shot, double frames_a_second, int frames) {
  constexpr int kLargestSide = 8192;
  constexpr double kMostGifPixels = 5e8;  // ffmpeg holds every frame until it has chosen the palette.
  const bool needs_even = is_subsampled(extension);
  if ((needs_even && (shot.size.x % 2 != 0 || shot.size.y % 2 != 0)) ||
      std::max(shot.size.x, shot.size.y) > kLargestSide) {
    throw InputError(fmt::format(
        "a video's width and height must be {}at most {}, not {}x{}; PNG frames can have any size",
        needs_even ? "even and " : "", kLargestSide, shot.size.x, shot.size.y));
  }
  if (shot.transparent && extension == ".mp4")
    throw InputError("MP4 has no transparency; use ProRes (.mov), WebM or PNG frames");
  if (shot.output != Output::kDisplay8 && !is_subsampled(extension))
    throw InputError("GIF and WebP have 8 bits a channel; use ProRes (.mov), MP4 or WebM for 10");
  if (shot.output != Output::kDisplay8 && shot.transparent && extension == ".webm")
    throw InputError("a transparent WebM has 8 bits a channel; use ProRes (.mov) for 10 with alpha");
  if (extension == ".webp" && frames_a_second > kFastestWebp) {
    throw InputError(
        fmt::format("an animated WebP has at most {} frames a second, since browsers play a faster one "
                    "at 10; use MP4 or WebM for more",
                    kFastestWebp));
  }
  if (extension != ".gif") return;
  if (shot.transparent) throw InputError("GIF has no soft transparency; use WebP, WebM or PNG frames");
  if (frames_a_second > kFastestGif)
    throw InputError(fmt::format("a GIF has at most {} frames a second", kFastestGif));
  if (double(shot.size.x) * shot.size.y * frames > kMostGifPixels)
    throw InputError(fmt::format("a GIF has at most {:.0f} million pixels in all; make it smaller or shorter",
                                 kMostGifPixels / 1e6));
}

Range likely_gif_bytes(const Scene& scene, const Shot& shot, int frames) {
  // Bytes a pixel, as measured on the presets. Smooth gas must be dithered, and dither compresses badly.
  constexpr Range kWithGas{0.3, 0.7};
  constexpr Range kWithFlatAreas{0.05, 0.25};
  const bool gas = std::any_of(scene.layers.begin(), scene.layers.end(),
                               [](const Layer& layer) { return layer.visible && layer.look() == nullptr; });
  const Range rate = gas && scene.image.pixel_size <= 1 ? kWithGas : kWithFlatAreas;
  // Fewer colours need fewer bits each, and also form longer runs.
  const double share_of_bits = std::log2(gif_colors(shot, scene.image)) / std::log2(kMostGifColors);
  const double scale = double(shot.size.x) * shot.size.y * frames * share_of_bits * share_of_bits;
  return {rate.min * scale, rate.max * scale};
}

std::vector<std::string> ffmpeg_output_options(const VideoFormat& format, const Shot& shot,
                                               const ImageSettings& image) {
  CommandWords words = format.extension == ".webp"  ? webp_options(shot, image)
                       : format.extension == ".gif" ? gif_options(shot, image)
                       : format.extension == ".mov" ? prores_options(shot)
                       : format.extension == ".mp4" ? mp4_options(shot)
                                                    : webm_options(shot);
  words.insert(words.begin(), {"-c:v", std::string(format.encoder)});
  return words;
}

}  // namespace sky
