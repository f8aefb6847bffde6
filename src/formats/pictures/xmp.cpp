#include "formats/pictures/xmp.hpp"

#include <fmt/format.h>

namespace sky {

std::string xmp_packet(std::string_view attributes) {
  return fmt::format(
      R"(<?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?><x:xmpmeta xmlns:x="adobe:ns:meta/">)"
      R"(<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">)"
      R"(<rdf:Description rdf:about="" {}/></rdf:RDF></x:xmpmeta><?xpacket end="r"?>)",
      attributes);
}

std::string panorama_attributes(glm::ivec2 size) {
  return fmt::format(R"(xmlns:GPano="http://ns.google.com/photos/1.0/panorama/" )"
                     R"(GPano:ProjectionType="equirectangular" GPano:UsePanoramaViewer="True" )"
                     R"(GPano:FullPanoWidthPixels="{0}" GPano:FullPanoHeightPixels="{1}" )"
                     R"(GPano:CroppedAreaImageWidthPixels="{0}" GPano:CroppedAreaImageHeightPixels="{1}" )"
                     R"(GPano:CroppedAreaLeftPixels="0" GPano:CroppedAreaTopPixels="0" )",
                     size.x, size.y);
}

}  // namespace sky
