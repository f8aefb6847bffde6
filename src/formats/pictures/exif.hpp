// Cameras store a picture as the sensor saw it, and record in its EXIF data how to turn it upright.
#pragma once

#include <string_view>

#include "formats/pictures/picture_decoder.hpp"

namespace sky {

/// The orientation tag, from 1 to 8, of EXIF data with or without its "Exif" prefix. If the tag is missing or
/// the data is damaged, this is 1, which means upright.
int exif_orientation(std::string_view exif);

/// The picture, turned and mirrored as its orientation says.
DecodedPicture upright(DecodedPicture picture);

}  // namespace sky
