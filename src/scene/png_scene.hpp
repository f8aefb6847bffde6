#pragma once

#include <istream>
#include <string>

namespace sky {

/// The keyword of the iTXt chunk in which a PNG holds its scene.
inline constexpr const char* kSceneKeyword = "starfield";

/// The scene's text from a PNG, read from just after the signature. The pixels are skipped, so the
/// picture may be of any size. Throws InputError if there is no scene or it is damaged.
std::string read_png_scene(std::istream& png);

}  // namespace sky
