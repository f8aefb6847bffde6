// How a black hole that does not spin bends light. Lengths are in Schwarzschild radii.
#pragma once

namespace sky {

/// The radius of the shadow: a ray with a smaller impact parameter falls in. It is sqrt(27) / 2.
inline constexpr double kCriticalImpact = 2.598076211353316;

/// How near the centre a ray comes. `impact` is its impact parameter, which must be above kCriticalImpact.
double closest_approach(double impact);

/// The angle in radians by which such a ray is turned.
double deflection(double impact);

}  // namespace sky
