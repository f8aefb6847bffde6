#include "formats/pictures/data_uri.hpp"

#include <algorithm>

#include "formats/base64.hpp"
#include "formats/pictures/picture_decoder.hpp"

namespace sky {
namespace {

constexpr std::string_view kScheme = "data:image/";

/// 0 if the text does not start with a data URI.
size_t length_of_heading(std::string_view text) {
  if (!text.starts_with(kScheme)) return 0;
  for (const std::string_view type : {"png;base64,", "jpeg;base64,", "webp;base64,"}) {
    if (text.substr(kScheme.size()).starts_with(type)) return kScheme.size() + type.size();
  }
  return 0;
}

}  // namespace

std::string data_uri(std::string_view file) {
  const char* type = is_jpeg_file(file) ? "jpeg" : is_webp(file) ? "webp" : "png";
  return std::string(kScheme) + type + ";base64," + to_base64(file);
}

bool is_data_uri(std::string_view text) { return length_of_heading(text) > 0; }

std::string file_of_data_uri(std::string_view uri) { return from_base64(uri.substr(length_of_heading(uri))); }

size_t data_uri_bytes(std::string_view text) {
  size_t bytes = 0;
  for (size_t start = text.find(kScheme); start != std::string_view::npos; start = text.find(kScheme)) {
    const size_t heading = length_of_heading(text.substr(start));
    text.remove_prefix(start + std::max(heading, kScheme.size()));
    if (heading > 0)
      bytes += size_t(std::find_if_not(text.begin(), text.end(), is_base64_digit) - text.begin());
  }
  return bytes;
}

}  // namespace sky
