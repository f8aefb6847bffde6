#pragma once

#include <istream>
#include <string>
#include <vector>

#include "formats/pictures/picture_settings.hpp"
#include "world/error.hpp"

namespace sky {

/// The file is an ordinary picture, as far as anyone can tell.
class NoSceneInPicture : public InputError {
 public:
  using InputError::InputError;
};

/// The keyword of the text chunks in which a PNG holds its scene.
inline constexpr const char* kSceneKeyword = "starfield";

struct PngScene {
  std::string text;
  std::optional<PictureSettings> picture;
};

struct PngText {
  std::string keyword;
  std::string text;
  bool unicode = false;  ///< iTXt, and not tEXt.
};

/// The chunks that hold a scene, in the order in which to write them.
std::vector<PngText> png_texts(const PngScene& scene);

/// Reads from just after the signature. The pixels are skipped, so the picture may be of any size.
/// Throws InputError if there is no scene or it is damaged.
PngScene read_png_scene(std::istream& png);

}  // namespace sky
