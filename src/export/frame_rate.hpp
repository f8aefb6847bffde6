#pragma once

#include <string_view>

#include "scene/parameter.hpp"

namespace sky {

/// 29.97, 23.976 and their like are how people write the rates of television, which are a whole number
/// over 1.001. This gives that very rate for them, and any other as it is.
double exact_frame_rate(double written);

/// Reads a number, or a fraction such as 30000/1001. Throws InputError.
double parse_frame_rate(std::string_view text, const Range& range);

}  // namespace sky
