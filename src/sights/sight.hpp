// A sight is a thing of finite size, which grows as the view comes near.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "world/lattice.hpp"
#include "world/sphere.hpp"

namespace sky {

/// Lengths are in view heights.
struct Sight {
  uint64_t id = 0;       ///< The same in every view. All that it looks like is drawn from this.
  glm::dvec2 centre{0};  ///< From the view's centre.
  double radius = 0;     ///< Nothing of it lies farther out, but for the glare of its stars.
  double presence = 1;  ///< Multiplies its light: 0 while it is too small to show, and once it has dissolved.
  uint64_t parent = 0;  ///< The id of the sight that it orbits, if any.
  int orbit = 0;        ///< Its place around that one, from 0 for the innermost.
  double kept = 1;      ///< The part of its presence that a mask and a loop leave it.
  bool holds_still = false;  ///< It stays where it is on screen while a looping film moves on.
  /// Where it lies on the sphere, if it does. Its centre is then its bearing, in view heights.
  std::optional<TangentFrame> tangent{};
};

/// The flux, in white pixels at 1080p, of a white square with the sight's radius as its side.
inline double flux_of_square(const Sight& sight) {
  return sight.radius * kReferenceHeight * sight.radius * kReferenceHeight;
}

/// Which sights are wanted.
struct Search {
  Rect rect;  ///< They must reach into this.
  double least_radius = 0;
  double most_radius = 1e9;
  /// Without this they need not be present, and the radii must bound the work.
  bool present_only = true;
  /// A sight may turn out this many times as large as its site, so sites are sought that much farther out.
  double overhang = 1;

  /// `glare` is how many radii its light spreads over.
  bool reaches(glm::dvec2 centre, double radius, double glare = 1) const {
    return radius >= least_radius && radius <= most_radius &&
           rect.grown(glare * overhang * radius).contains(centre);
  }
};

/// What a layer must state to show one of its scattered sights as its single one. For a planet of a system,
/// this describes the whole system.
struct SinglePlacing {
  uint64_t id = 0;
  glm::dvec2 centre{0};
  double radius = 0;
  std::optional<double> tilt{};  ///< In degrees, for a layer that has that parameter.
};

/// What a sight's card says. It agrees with the picture.
struct Description {
  std::string title;  ///< Such as "Barred spiral galaxy".
  std::vector<std::pair<std::string, std::string>> facts;
};

}  // namespace sky
