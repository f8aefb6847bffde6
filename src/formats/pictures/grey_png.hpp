// A user's greyscale picture, as a scene stores it.
#pragma once

#include <string_view>

#include "scene/grey_image.hpp"

namespace sky {

/// Throws InputError if the bytes are no PNG, or are past the limits.
GreyImage grey_from_png(std::string bytes);

}  // namespace sky
