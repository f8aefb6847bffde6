#pragma once

#include "render/cpu/row_sampler.hpp"
#include "render/field/painter.hpp"

namespace sky {

/// Lets the frames of an exported film share the painting of one field, on the CPU path. The field is painted
/// at full resolution, but only at certain zooms, called keys, and each frame is a blend of the two keys
/// around it. A key is painted in square blocks that are fixed to the world, so a pan paints only new blocks.
/// A block depends on nothing but its place and its key, so a frame comes out the same whichever frames were
/// drawn before it.
class KeyframeCache {
 public:
  /// Whether this layer of this frame can be made from keys.
  static bool serves(const Frame& frame, const Layer& layer);
  /// Writes the frame's field into `planes`, which lie on the frame's grid.
  void sample_into(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                   const Planes& planes);

 private:
  static constexpr int kBlock = 128;

  /// The field at one key zoom. Its planes wrap around, as a ScrollingTexture does.
  struct Key {
    double zoom = 0;
    Planes planes;
    std::vector<std::optional<glm::i64vec2>> held;  // Which block each slot of the planes holds.
    RowSampler sampler;
  };

  /// Paints the blocks of a key that the frame needs and the key lacks, and starts the key's sampler.
  void prepare(Key& key, double zoom, Shaders& shaders, Painter& painter, const Frame& frame,
               const Layer& layer);
  void paint_block(Key& key, glm::i64vec2 block, Shaders& shaders, Painter& painter, const Frame& frame,
                   const Layer& layer);

  Scene scene_;  // What the keys were painted from, without its view and time.
  Shot shot_;
  std::array<Key, 2> keys_;  // Key number n is kept at index n % 2.
  Planes rows_;
  gl::Target target_;
  std::vector<float> texels_;
};

}  // namespace sky
