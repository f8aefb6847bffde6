#pragma once

#include <string>

#include "scene/grey_image.hpp"

namespace sky {

/// The shape that a picture file gives to a mask or a star map.
///
/// A cut-out, such as a logo on a transparent background, gives its opacity, whatever its colours. Any other
/// picture gives its brightness. The result is upright, and is scaled down if a scene could not hold it.
/// Throws InputError.
GreyImage shape_of_picture(std::string bytes);

}  // namespace sky
