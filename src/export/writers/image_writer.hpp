#pragma once

#include <memory>
#include <string>
#include <vector>

#include "formats/files.hpp"
#include "render/shot.hpp"
#include "scene/scene.hpp"

namespace sky {

/// Rows of RGBA pixels, from the top down: bytes, 16-bit words or half floats, as the shot's output says.
struct Rows {
  std::vector<uint8_t> bytes;
  size_t count = 0;

  size_t stride() const { return bytes.size() / count; }
};

/// Takes a picture a few rows at a time. Nothing appears at its destination until `finish`.
/// Making one throws InputError; writing throws Failure.
class ImageWriter {
 public:
  ImageWriter() = default;
  virtual ~ImageWriter() = default;
  ImageWriter(const ImageWriter&) = delete;
  ImageWriter& operator=(const ImageWriter&) = delete;

  virtual void write(const Rows& rows) = 0;
  virtual void finish() = 0;
};

inline bool is_panorama(const Shot& shot) { return shot.sphere_camera == SphereCamera::panorama(); }

std::unique_ptr<ImageWriter> open_png(const Path& path, const Shot& shot, const std::string& scene_text);
std::unique_ptr<ImageWriter> open_exr(const Path& path, const Shot& shot);
std::unique_ptr<ImageWriter> open_jpeg(const Path& path, const Shot& shot, const std::string& scene_text);
std::unique_ptr<ImageWriter> open_webp(const Path& path, const Shot& shot, const std::string& scene_text);
/// Takes whole frames of 8 bits, and loses nothing of them.
std::unique_ptr<ImageWriter> open_webp_animation(const Path& path, glm::ivec2 size, double frames_a_second);
/// Takes frame after frame, and hands them to ffmpeg. Throws Failure, saying how to get it, if there is none.
/// The path's extension must be that of a VideoFormat.
std::unique_ptr<ImageWriter> open_video(const Path& path, const Shot& shot, const ImageSettings& image,
                                        double frames_a_second);

}  // namespace sky
