#pragma once

#include <cstddef>
#include <string>

namespace sky {

/// A PNG file of 8-bit samples with no metadata. With 2 `channels` they are grey and alpha, and with 4 RGBA.
std::string encode_png(const void* samples, size_t width, size_t height, int channels);

}  // namespace sky
