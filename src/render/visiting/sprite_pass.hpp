#pragma once

#include "render/pass.hpp"
#include "render/sphere/wrapped_sprites.hpp"

namespace sky {

/// Draws a sheet of dots and sprites that its owner has listed. They only add light.
class SpritePass : public Pass {
 public:
  explicit SpritePass(Shaders& shaders) : shaders_(shaders) {}

  std::vector<Dot>& dots() { return patch_.dots; }
  std::vector<Sprite> glows, spikes;
  void clear();

  Sheet draw(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
             gl::Target& target) override;
  DrawList record(const Frame& frame, Layers layers) override;

 private:
  Shaders& shaders_;
  DotPatch patch_;
  SpriteBatch batch_;
  WrappedSprites wrapped_;
};

}  // namespace sky
