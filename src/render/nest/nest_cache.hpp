#pragma once

#include <array>

#include "render/nest/slice_cache.hpp"

namespace sky {

/// Star Nest in a moving view: its cached slices, added up and blended with the frame before.
class NestCache {
 public:
  /// The most memory that it takes for each texel of its field.
  static double bytes_a_texel(const StarNest& nest);

  void update(Shaders& shaders, const StarNest& nest, const Vantage& vantage, double opacity,
              const Region& region, double step);
  /// Square roots of light.
  const Field& field() const { return field_; }

 private:
  bool shows_the_same(const StarNest& nest, const Vantage& vantage, const Grid& grid) const;
  size_t group_size() const;
  std::string merge_defines(bool first, bool last) const;
  void link_programs(Shaders& shaders) const;
  void merge(Shaders& shaders, std::vector<Slice> slices, std::vector<Field> fields, double opacity,
             double blend);

  StarNest nest_;
  Vantage vantage_;
  SliceCache slices_;
  std::array<gl::Target, 2> sums_;
  std::array<gl::Target, 2> frames_;
  Field field_;
};

}  // namespace sky
