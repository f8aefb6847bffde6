#pragma once

#include <array>

#include "render/frame.hpp"
#include "render/nest/mask_map.hpp"
#include "render/nest/slice_cache.hpp"

namespace sky {

/// Star Nest in a moving view. Each frame it adds up the slices that SliceCache keeps, and blends the sum
/// with the previous frame to calm the flicker.
class NestCache {
 public:
  /// The most memory that it takes for each texel of its field.
  static double bytes_a_texel(const StarNest& nest);

  void update(Shaders& shaders, const Frame& frame, const Layer& layer, double step);
  /// The result, as square roots of light. On the CPU path, only its grid is valid.
  const Field& field() const { return field_; }

  /// The result on the CPU path.
  const ReadbackCache& readback() const { return merged_; }

 private:
  /// Whether the cached slices and the previous frame are of the same fractal, on the same texels.
  bool shows_the_same(const StarNest& nest, const LayerView& layer_view, const Grid& grid) const;
  /// How many slices one draw adds up. A draw can sample only so many textures.
  size_t group_size() const;
  std::string merge_defines(bool first, bool last) const;
  void link_programs(Shaders& shaders) const;
  void merge(Shaders& shaders, std::vector<Slice> slices, std::vector<Field> fields, double opacity,
             double blend);

  void merge_on_cpu(std::span<const Slice> slices, std::span<const Field> fields, double opacity,
                    double blend);

  MaskMap mask_;
  ReadbackCache merged_;
  bool on_cpu_ = false;
  StarNest nest_;
  LayerView last_view_;
  SliceCache slices_;
  std::array<gl::Target, 2> sums_;    // The sum of the groups so far, written and read in turn.
  std::array<gl::Target, 2> frames_;  // This frame's result, and the previous frame's.
  Field field_;
};

}  // namespace sky
