#pragma once

#include <map>

#include "render/nest/nest_slices.hpp"
#include "render/scrolling_texture.hpp"
#include "render/shaders.hpp"

namespace sky {

/// Keeps each slice of Star Nest in a texture that moves with the slice. The fractal has detail far finer
/// than a pixel, so sampling it at new points in each frame would make it sparkle.
class SliceCache {
 public:
  /// A slice's texture has room for its texels to shrink this much on screen before it is sampled anew.
  static constexpr double kRoomToShrink = 1.3;

  /// What one frame asks of the cache.
  struct Request {
    const StarNest& nest;
    const LayerView& layer_view;
    Grid grid;
    bool twinkling = false;
  };

  explicit SliceCache(Readback readback) : readback_(readback) {}

  /// Brings the textures up to date, and returns for each slice a field that holds its activity cubed.
  std::vector<Field> update(Shaders& shaders, const Request& request, const std::vector<Slice>& slices);
  /// One of those fields, copied to main memory for the CPU path. This waits for GL.
  const Planes& planes_of(const Slice& slice);
  /// Forgets every slice, and keeps the textures for the next ones.
  void forget() { keep_only({}); }

  /// The activity cubed that a texel of 1 stands for. It reaches many millions, which half floats cannot
  /// hold.
  static double stored_unit();

 private:
  struct Sampled {
    ScrollingTexture texture;
    View anchor{};
    double texel = 0;  ///< The size of a texel in the fractal's units, or 0 if the slice must be sampled.
    uint64_t frame = 0;
  };

  void keep_only(const std::vector<Slice>& slices);
  double staleness(const Request& request, const Slice& slice, const Sampled& sampled) const;
  void forget_the_stalest(const Request& request, const std::vector<Slice>& slices);
  Field sample(Shaders& shaders, const Request& request, const Slice& slice);
  void fill(Shaders& shaders, const StarNest& nest, const Slice& slice, const Grid& texels,
            const gl::Canvas& piece);

  Readback readback_;
  uint64_t frame_ = 0;
  std::map<int64_t, Sampled> sampled_;
  std::vector<ScrollingTexture> spare_;
  gl::Target blocks_;
};

}  // namespace sky
