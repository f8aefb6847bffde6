// A scene's text holds each of its pictures as a data URI.
#pragma once

#include <string>
#include <string_view>

namespace sky {

/// `file` is a PNG, a JPEG or a WebP. For `blends_in_srgb`, see ColorImage.
std::string data_uri(std::string_view file, bool blends_in_srgb = false);
bool is_data_uri(std::string_view text);
std::string file_of_data_uri(std::string_view uri);
bool says_srgb_blending(std::string_view uri);
/// How much of a scene's text is such pictures.
size_t data_uri_bytes(std::string_view text);

}  // namespace sky
