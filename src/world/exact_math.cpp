#include "world/exact_math.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "world/hash.hpp"

namespace sky {

WideFloat WideFloat::of(double value, int exponent) {
  int shift = 0;
  const double mantissa = std::frexp(value, &shift);
  return {mantissa, exponent + shift};
}

WideFloat WideFloat::power(double base, int64_t count) {
  WideFloat result = of(1);
  WideFloat square = of(base);
  for (int64_t rest = std::abs(count); rest > 0; rest /= 2) {
    if (rest % 2 == 1) result = result * square;
    square = square * square;
  }
  return count < 0 ? of(1 / result.mantissa, -result.exponent) : result;
}

WideFloat WideFloat::operator*(const WideFloat& other) const {
  return of(mantissa * other.mantissa, exponent + other.exponent);
}

double WideFloat::on_screen(double zoom) const {
  return mantissa * std::exp2(std::min(zoom + exponent, 996.0));
}

double WideFloat::log2_magnitude() const { return std::log2(std::abs(mantissa)) + exponent; }

double exact_exp2(double value) {
  const double whole = std::floor(value);
  const double x = (value - whole) * std::numbers::ln2;
  double sum = 1;
  for (int term = 18; term > 0; --term) sum = 1 + sum * x / term;
  return std::ldexp(sum, int(whole));
}

double exact_log2(double value) {
  // ln m = 2 atanh((m - 1) / (m + 1)), as a series.
  const WideFloat parts = WideFloat::of(value);
  const double x = (parts.mantissa - 1) / (parts.mantissa + 1);
  double sum = 0;
  for (int term = 35; term > 0; term -= 2) sum = sum * x * x + 1.0 / term;
  return parts.exponent + 2 * x * sum / std::numbers::ln2;
}

double exact_sin(double turns) {
  turns -= std::floor(turns + 0.5);
  if (std::abs(turns) > 0.25) turns = std::copysign(0.5, turns) - turns;
  if (std::abs(turns) == 0.25) return turns * 4;
  const double x = turns * 2 * std::numbers::pi;
  double sum = 1;
  for (int term = 22; term > 0; term -= 2) sum = 1 - sum * x * x / (term * (term + 1));
  return x * sum;
}

double wobble(uint64_t salt, double position) {
  const double whole = std::floor(position);
  const double before = unit(hash(salt, int64_t(whole)));
  const double after = unit(hash(salt, int64_t(whole) + 1));
  return 2 * (before + (after - before) * smooth(position - whole)) - 1;
}

}  // namespace sky
