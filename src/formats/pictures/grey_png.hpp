// A user's greyscale picture, from a PNG file or from within a scene's text.
#pragma once

#include <string_view>

#include "scene/grey_image.hpp"

namespace sky {

/// Throws InputError if the bytes are no PNG, or are past the limits.
GreyImage grey_from_png(std::string bytes);

/// Empty for an empty image.
std::string data_uri(const GreyImage& image);
GreyImage grey_from_data_uri(std::string_view uri);
bool is_data_uri(std::string_view text);
/// How much of a scene's text is such pictures.
size_t data_uri_bytes(std::string_view text);

}  // namespace sky
