#include "sights/lensing/deflection.hpp"

#include <cmath>
#include <numbers>

namespace sky {

double closest_approach(double impact) {
  // The largest root of r^3 - b^2 r + b^2 = 0, by Viete's formula.
  return 2 * impact / std::numbers::sqrt3 * std::cos(std::acos(-kCriticalImpact / impact) / 3);
}

double deflection(double impact) {
  // With u = 1 / r, a ray sweeps twice the integral of du / sqrt(1 / b^2 - u^2 + u^3), from 0 to the turning
  // point. The integrand is infinite there, and sharply peaked for a ray that nearly falls in. Putting
  // u = turning * (1 - t^4) makes it smooth enough for Simpson's rule.
  constexpr int kSteps = 200;
  const double turning = 1 / closest_approach(impact);
  double sum = 0;
  for (int step = 1; step <= kSteps; ++step) {
    const double t = double(step) / kSteps;
    const double u = turning * (1 - t * t * t * t);
    const double other_factors = turning + u - (turning * turning + turning * u + u * u);
    sum += (step == kSteps ? 1 : 2 + 2 * (step % 2)) * 4 * t * std::sqrt(turning / other_factors);
  }
  return 2 * sum / (3 * kSteps) - std::numbers::pi;
}

}  // namespace sky
