#pragma once

#include <array>

#include "render/frame.hpp"
#include "render/nest/mask_map.hpp"
#include "render/nest/slice_cache.hpp"

namespace sky {

/// Star Nest in a moving view: its cached slices, added up and blended with the frame before.
class NestCache {
 public:
  /// The most memory that it takes for each texel of its field.
  static double bytes_a_texel(const StarNest& nest);

  void update(Shaders& shaders, const Frame& frame, const Layer& layer, double step);
  /// Square roots of light.
  const Field& field() const { return field_; }

  /// In its place, for a frame on the processor.
  const ReadbackCache& readback() const { return merged_; }

 private:
  bool shows_the_same(const StarNest& nest, const LayerView& layer_view, const Grid& grid) const;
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
  LayerView vantage_;
  SliceCache slices_;
  std::array<gl::Target, 2> sums_;
  std::array<gl::Target, 2> frames_;
  Field field_;
};

}  // namespace sky
