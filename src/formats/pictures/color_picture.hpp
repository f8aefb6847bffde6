// A user's colour picture, from a file or from within a scene's text.
#pragma once

#include "scene/color_image.hpp"

namespace sky {

/// Takes any file that `decode_picture` reads. What the scene will store has none of the file's metadata,
/// such as where a photograph was taken, since it goes into every screenshot. It has the same pixels,
/// converted to sRGB, unless those are past the limits of a stored picture. Throws InputError.
ColorImage import_color_image(std::string_view bytes);

/// Reads a file as a scene stores it. Throws InputError if it is past the limits.
ColorImage stored_color_image(std::string file, bool blends_in_srgb = false);

}  // namespace sky
