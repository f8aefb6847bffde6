#pragma once

#include "landing/surveyor.hpp"
#include "render/landing/clipmap.hpp"
#include "render/sights/image_textures.hpp"

namespace sky {

/// Reads the ground and the weather back from the shaders that draw them, in the current GL context.
class GlSurveyor : public Surveyor {
 public:
  explicit GlSurveyor(Shaders& shaders) : shaders_(shaders) {}

  bool prepare(const Scene& scene, const NearBody& body) override;
  GroundPatch ground_around(const Scene& scene, const NearBody& body, glm::dvec3 up, int level) override;
  double cloud_cover(const Scene& scene, const NearBody& body, glm::dvec3 up) override;

 private:
  Shaders& shaders_;
  ImageTextures images_;
  Clipmap clipmap_{GroundPatch::kSide};
  gl::Target weather_;
};

}  // namespace sky
