// Star Nest marches rays through a 3D fractal in even steps. Each step, taken over the whole picture, is a
// flat slice through the fractal, so this file describes Star Nest as a list of such slices. The fractal's
// value at a point is called its activity (see nest/fractal.glsl), and a slice's light goes with the cube of
// that.
#pragma once

#include <glm/vec4.hpp>
#include <vector>

#include "scene/layers/star_nest.hpp"
#include "world/lattice.hpp"

namespace sky {

/// One flat cut through the fractal. Its image never changes: the view only slides it, scales it and fades
/// it, which is why it can be cached.
struct Slice {
  int64_t id = 0;
  glm::dvec3 centre{0};  ///< The point of the fractal under the view's centre.
  double extent = 0;     ///< How many of the fractal's units one view height spans.
  WideFloat rate;        ///< How far the slice slides, in the fractal's units, in a pan of one world unit.
  glm::dvec3 tint{0};    ///< Display value for each unit of activity cubed.
  double haze = 0;       ///< Display value added everywhere.
  double presence = 0;   ///< Multiplies `tint` and `haze`. It is 0 as the slice joins or leaves the list.
  double shadow = 0;     ///< How strongly this slice's dark matter dims the slices behind, from 0 to 1.

  glm::vec4 light() const { return glm::dvec4(tint, haze) * presence; }
};

/// The slices in view, front to back. There is at least one. Except in a film that loops, there are at most
/// `nest.most_slices()`.
std::vector<Slice> nest_slices(const StarNest& nest, const LayerView& layer_view);

/// The camera's axes within the fractal.
struct NestAxes {
  glm::dvec3 right;
  glm::dvec3 up;
  glm::dvec3 ahead;
};

/// The axes after the two rotations of Kali's shader: `rotate` in the xz plane, and then `tilt` in the xy
/// plane.
NestAxes nest_axes(const StarNest& nest);

}  // namespace sky
