#pragma once

#include "render/shaders.hpp"
#include "render/sights/image_textures.hpp"
#include "sights/sight_kind.hpp"

namespace sky {

enum class SurfaceMap { kAlbedo, kNormal, kHeight, kRoughness, kEmission, kClouds, kRings };

/// Draws the flat maps of a world that has a class, with the very shader that paints its globe. See
/// worlds/common/flat_map.glsl.
class SurfaceMapper {
 public:
  /// Gives a rectangle of a map of `size`, from the bottom row up. Its corner counts from the lower left.
  /// Colours are sRGB with straight alpha, and a height is in the globe's radii.
  std::vector<glm::vec4> draw(Shaders& shaders, const Layer& layer, const Sight& sight, SurfaceMap map,
                              glm::ivec2 size, glm::ivec2 corner, glm::ivec2 piece_size);

 private:
  gl::Target target_;
  ImageTextures images_;
};

}  // namespace sky
