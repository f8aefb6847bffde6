// Star Nest as a table of flat slices through its fractal. Both modes are such a table.
#pragma once

#include <glm/vec4.hpp>
#include <vector>

#include "scene/layers/star_nest.hpp"
#include "world/lattice.hpp"

namespace sky {

/// A picture that never changes: the view only slides it, scales it and weighs it.
struct Slice {
  int64_t id = 0;
  glm::dvec3 centre{0};  ///< The point of the fractal under the view's centre.
  double extent = 0;     ///< The fractal's units to a view height.
  WideFloat rate;        ///< The fractal's units to a world unit of the camera's travel.
  glm::dvec3 tint{0};    ///< Display value for each unit of activity cubed.
  double haze = 0;       ///< Display value added everywhere.
  double presence = 0;   ///< Multiplies both: 0 where the slice joins or leaves the table.
  double shadow = 0;     ///< How far dark matter applies, 0 to 1.

  glm::vec4 light() const { return glm::dvec4(tint, haze) * presence; }
};

/// Front to back; at least one, and but for a loop at most `most_slices`.
std::vector<Slice> nest_slices(const StarNest& nest, const LayerView& layer_view);

/// The camera's axes within the fractal.
struct NestAxes {
  glm::dvec3 right;
  glm::dvec3 up;
  glm::dvec3 ahead;
};

/// Kali's two turns: `rotate` in x and z, and then `tilt` in x and y.
NestAxes nest_axes(const StarNest& nest);

}  // namespace sky
