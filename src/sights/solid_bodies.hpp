// A solid body is never see-through. A view that is pushed past its surface goes through darkness to the sky
// beyond. Radii are those of the body's sight, in view heights.
#pragma once

#include "world/exact_math.hpp"

namespace sky {

/// The radius of the sight at which the wheel stops: four doublings closer than the view that frames it.
inline constexpr double kClosestApproach = 7;
/// The radius from which nothing is left of it.
inline constexpr double kSolidBodyGone = 160;

/// Multiplies its light.
inline double light_of_solid_body(double radius) {
  constexpr double kDarkens = 11, kBlack = 40;
  const double left = 1 - smooth(std::log2(radius / kDarkens) / std::log2(kBlack / kDarkens));
  return left * left;
}

/// Multiplies how much it hides. It falls only once the body is black.
inline double presence_of_solid_body(double radius) {
  return 1 - smooth(std::log2(4 * radius / kSolidBodyGone) / 2);
}

}  // namespace sky
