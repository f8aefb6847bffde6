// Finding a place with a view.
#pragma once

#include "landing/surveyor.hpp"

namespace sky {

struct Viewpoint {
  static constexpr int kHeadings = 48;

  glm::dvec3 up{0, 0, 1};  ///< With the axes of the ground.
  double altitude = 0;     ///< In the body's radii.
  bool is_level = false;   ///< Its forms are so low that only sunlight shows them.
  /// For each heading, clockwise from north: how good a picture the ground makes, which is about 1 for a fine
  /// one,
  std::array<double, kHeadings> merits{};
  std::array<double, kHeadings> skyline{};  ///< and how high it stands, in radians.

  /// A piece of ground that shows, with the height of its own horizon toward each of twelve headings, in
  /// radians.
  using Horizon = std::array<double, 12>;
  std::array<std::vector<Horizon>, kHeadings> seen{};

  /// The share of the ground toward a heading that a sun lights. The sun's angles are in degrees.
  double sunlit(size_t heading, double sun_heading, double sun_height) const;
};

/// The one that a number stands for. It seeks relief, a shore or a rim, and a clear view. Where the sun
/// stands still, it also seeks a low sun.
Viewpoint find_viewpoint(const Scene& scene, const Neighbourhood& around, int number, Surveyor& surveyor);

}  // namespace sky
