#pragma once

#include "world/lattice.hpp"
#include "world/sphere.hpp"

namespace sky {

/// One octave of noise, ready for a shader or a CPU mask. The point p on screen lies at
/// `origin + p * frequency`, in cells counted from `cell`.
struct NoiseGrid {
  glm::uvec2 cell{0};
  glm::dvec2 origin{0};
  glm::dvec2 frequency{1};
  glm::ivec2 period{0};  ///< Cell counts wrap at this; zero when the picture does not repeat.
  uint32_t salt = 0;

  /// The octave whose cells are `size` * 2^-`level` world units wide, slid along by `shift` cells.
  NoiseGrid(const LayerView& layer_view, double size, int level, glm::dvec2 shift = {0, 0});
};

/// Parallel bands across the endless sky, each like the Milky Way. They keep their width on screen. As a zoom
/// spreads them apart, a new band fades in midway between each pair.
struct ParallelBands {
  double phase = 0;        ///< Where the view's centre lies across the bands, in band spacings.
  glm::dvec2 gradient{0};  ///< How the phase changes over the screen, in band spacings per view height.
  double midway = 0;       ///< How far the bands in between have faded in, from 0 to 1.

  ParallelBands(const LayerView& layer_view, double degrees);
  /// 1 in the middle of a band, falling toward 0 over about `width` view heights.
  double profile(glm::dvec2 point, double width) const;
};

/// The sphere has only one band, along a great circle. Straight ahead, it lies where the nearest band of the
/// flat sky does.
class GreatCircle {
 public:
  /// `radius` is the sphere's, in view heights.
  GreatCircle(const ParallelBands& bands, double radius);

  glm::dvec3 pole() const { return pole_; }
  double profile(glm::dvec3 direction, double width) const;

 private:
  glm::dvec3 pole_;
  double radius_;
};

}  // namespace sky
