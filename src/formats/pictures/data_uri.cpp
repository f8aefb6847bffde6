#include "formats/pictures/data_uri.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/base64.hpp"
#include "formats/pictures/picture_decoder.hpp"

namespace sky {
namespace {

constexpr std::string_view kScheme = "data:image/";
constexpr std::string_view kSrgbBlending = ";blending=srgb";
constexpr std::string_view kEncoding = ";base64,";

/// 0 if the text does not start with a data URI.
size_t length_of_heading(std::string_view text) {
  if (!text.starts_with(kScheme)) return 0;
  for (const std::string_view type : {"png", "jpeg", "webp"}) {
    if (!text.substr(kScheme.size()).starts_with(type)) continue;
    size_t length = kScheme.size() + type.size();
    if (text.substr(length).starts_with(kSrgbBlending)) length += kSrgbBlending.size();
    if (text.substr(length).starts_with(kEncoding)) return length + kEncoding.size();
  }
  return 0;
}

}  // namespace

std::string data_uri(std::string_view file, bool blends_in_srgb) {
  const char* type = is_jpeg_file(file) ? "jpeg" : is_webp(file) ? "webp" : "png";
  return fmt::format("{}{}{}{}{}", kScheme, type, blends_in_srgb ? kSrgbBlending : "", kEncoding,
                     to_base64(file));
}

bool is_data_uri(std::string_view text) { return length_of_heading(text) > 0; }

std::string file_of_data_uri(std::string_view uri) { return from_base64(uri.substr(length_of_heading(uri))); }

bool says_srgb_blending(std::string_view uri) {
  return uri.substr(0, length_of_heading(uri)).find(kSrgbBlending) != std::string_view::npos;
}

size_t data_uri_bytes(std::string_view text) {
  size_t bytes = 0;
  for (size_t start = text.find(kScheme); start != std::string_view::npos; start = text.find(kScheme)) {
    const size_t heading = length_of_heading(text.substr(start));
    text.remove_prefix(start + std::max(heading, kScheme.size()));
    if (heading > 0) bytes += count_base64_digits(text);
  }
  return bytes;
}

}  // namespace sky
