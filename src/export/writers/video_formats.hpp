// What each kind of video can hold, and how ffmpeg is told to make it.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "render/shot.hpp"
#include "scene/scene.hpp"

namespace sky {

// In frames a second. Browsers show a frame of 10 ms or less for 100 ms. A GIF counts time in steps of 10 ms,
// and a WebP in steps of 1 ms.
inline constexpr double kFastestGif = 50;
inline constexpr double kFastestWebp = 90;

struct VideoFormat {
  std::string_view extension;
  std::string_view name;
  std::string_view encoder;  ///< As ffmpeg calls it.
  /// It keeps colour at half the resolution of brightness, so its sides are even, and no colour stays exact.
  bool subsampled = false;
};

inline constexpr std::array<VideoFormat, 5> kVideoFormats{{{".mp4", "MP4", "libx264", true},
                                                           {".webm", "WebM", "libvpx-vp9", true},
                                                           {".mov", "ProRes", "prores_ks", true},
                                                           {".gif", "GIF", "gif"},
                                                           {".webp", "animated WebP", "libwebp_anim"}}};

/// Null if no video has this extension.
const VideoFormat* video_format(std::string_view extension);

/// Whether a video has this extension, and is `subsampled`.
bool is_subsampled(std::string_view extension);

/// Throws InputError if a video with this extension cannot hold such frames. Frames that are drawn with 16
/// bits a channel make a video of 10.
void check_video(std::string_view extension, const Shot& shot, double frames_a_second, int frames);

/// The range in which the size of a moving GIF is likely to lie.
Range likely_gif_bytes(const Scene& scene, const Shot& shot, int frames);

/// ffmpeg's options for its output file. Pixel art keeps its exact colours wherever the format allows that.
std::vector<std::string> ffmpeg_output_options(const VideoFormat& format, const Shot& shot,
                                               const ImageSettings& image);

}  // namespace sky
