#pragma once

#include <array>
#include <map>

#include "render/nest/nest_slices.hpp"
#include "render/scrolling_texture.hpp"
#include "render/shaders.hpp"

namespace sky {

/// Shapes `target` to `grid`, and fills it with the settled Star Nest.
void draw_nest(Shaders& shaders, const StarNest& nest, const Vantage& vantage, double opacity,
               const Grid& grid, gl::Target& scratch, gl::Target& target);

/// Star Nest in a moving view. The fractal is far finer than any pixel, so sampling it afresh each frame
/// makes it sparkle. Here each slice is sampled once, into a texture that moves with it.
class NestCache {
 public:
  void update(Shaders& shaders, const StarNest& nest, const Vantage& vantage, double opacity,
              const Region& region, double step);
  /// The most memory that it takes for each texel of its field.
  static double bytes_a_texel(const StarNest& nest);
  /// Square roots of light.
  const Field& field() const { return field_; }

 private:
  struct Sampled {
    ScrollingTexture texture;
    View anchor;
    double texel = 0;  ///< In the fractal's units; 0 until the slice is sampled.
    uint64_t frame = 0;
  };

  void keep_only(const std::vector<Slice>& slices);
  void choose_one_to_resample(const std::vector<Slice>& slices, double step, bool twinkling);
  Field sample(Shaders& shaders, const Slice& slice, const Region& region, double step);
  void fill(Shaders& shaders, const Slice& slice, const Grid& texels, const gl::Canvas& piece);
  size_t group_size() const;
  std::string merge_defines(bool first, bool last) const;
  void link_programs(Shaders& shaders) const;
  void merge(Shaders& shaders, std::vector<Slice> slices, std::vector<Field> fields, double opacity,
             double blend);

  StarNest nest_;
  Vantage vantage_;
  uint64_t frame_ = 0;
  std::map<int64_t, Sampled> sampled_;
  std::vector<ScrollingTexture> spare_;
  gl::Target blocks_;
  std::array<gl::Target, 2> sums_;
  std::array<gl::Target, 2> frames_;
  Field field_;
};

}  // namespace sky
