// A scene's text holds each of its pictures as a data URI.
#pragma once

#include <string>
#include <string_view>

namespace sky {

/// `file` is a PNG, a JPEG or a WebP.
std::string data_uri(std::string_view file);
bool is_data_uri(std::string_view text);
std::string file_of_data_uri(std::string_view uri);
/// How much of a scene's text is such pictures.
size_t data_uri_bytes(std::string_view text);

}  // namespace sky
