#pragma once

#include "render/frame.hpp"
#include "render/nest/mask_map.hpp"
#include "render/nest/slice_cache.hpp"

namespace sky {

/// Star Nest in a moving view. Each frame it adds up the slices that SliceCache keeps, and blends the sum
/// with the previous frame to calm the flicker. Each BackEnd has a class of its own for the adding.
class NestCache {
 public:
  /// The most memory that it takes for each texel of its field.
  static double bytes_a_texel(const StarNest& nest);

  explicit NestCache(Readback readback) : slices_(readback), readback_(readback) {}
  virtual ~NestCache() = default;

  void update(Shaders& shaders, const Frame& frame, const Layer& layer, double step);
  /// The result, as square roots of light. On the CPU path, only its grid is valid.
  const Field& field() const { return field_; }

  /// The result on the CPU path.
  const ReadbackCache& readback() const { return merged_; }

 protected:
  /// Called when the previous frame is of another sky, or on other texels.
  virtual void start_afresh(Shaders& /*shaders*/) {}
  /// Adds up the slices on the grid of `field_`, and mixes in the share `blend` of the previous frame.
  virtual void merge(Shaders& shaders, std::vector<Slice> slices, std::vector<Field> fields, double opacity,
                     double blend) = 0;

  StarNest nest_;
  MaskMap mask_;
  SliceCache slices_;
  Field field_;
  ReadbackCache merged_;

 private:
  /// Whether the cached slices and the previous frame are of the same fractal, on the same texels.
  bool shows_the_same(const StarNest& nest, const LayerView& layer_view, const Grid& grid) const;

  Readback readback_;
  LayerView last_view_;
};

}  // namespace sky
