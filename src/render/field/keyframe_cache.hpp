#pragma once

#include "render/cpu/row_sampler.hpp"
#include "render/field/painter.hpp"

namespace sky {

/// One field in a steady film, on the processor's path. It is painted at full size, but in blocks that are
/// fixed to the world, and only at key zooms, between which frames are blended. A block depends on nothing
/// but its place and its key, so a frame is the same whichever came before it.
class KeyframeCache {
 public:
  static bool serves(const Frame& frame, const Layer& layer);
  /// Fills planes that lie on the frame's grid.
  void sample_into(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                   const Planes& planes);

 private:
  static constexpr int kBlock = 128;

  /// Its planes wrap around.
  struct Key {
    double zoom = 0;
    Planes planes;
    std::vector<std::optional<glm::i64vec2>> held;  // The block at each place.
    RowSampler sampler;
  };

  /// Paints what the frame needs of a key, and starts its sampler.
  void prepare(Key& key, double zoom, Shaders& shaders, Painter& painter, const Frame& frame,
               const Layer& layer);
  void paint_block(Key& key, glm::i64vec2 block, Shaders& shaders, Painter& painter, const Frame& frame,
                   const Layer& layer);

  Scene scene_;  // Without its view and time.
  Shot shot_;
  std::array<Key, 2> keys_;  // An even one and an odd one.
  Planes rows_;
  gl::Target target_;
  std::vector<float> texels_;
};

}  // namespace sky
