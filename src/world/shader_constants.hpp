// The numbers that the C++ shares with the shaders.
#pragma once

namespace sky::glsl {

using uint = unsigned;

#include "../../shaders/common/constants.glsl"

}  // namespace sky::glsl
