// XMP is the metadata that photo viewers read from a PNG, JPEG or WebP.
#pragma once

#include <glm/vec2.hpp>
#include <string>
#include <string_view>

namespace sky {

/// A whole packet that describes the picture by these XML attributes, which declare their own namespaces.
std::string xmp_packet(std::string_view attributes);

/// Google's Photo Sphere (GPano) attributes, which make a viewer wrap a picture of this size around the
/// sphere.
std::string panorama_attributes(glm::ivec2 size);

}  // namespace sky
