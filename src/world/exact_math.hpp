// Arithmetic built from exactly rounded operations alone, so that every machine gets the same bits.
// The C library's exp, log and sin may differ in the last place, and far from the origin the last
// place of a grid's spacing decides which stars are in view.
#pragma once

#include <cstdint>

namespace sky {

/// mantissa * 2^exponent: a double with no practical limit on its range.
struct WideFloat {
  double mantissa = 0;
  int exponent = 0;

  static WideFloat of(double value, int exponent = 0);
  static WideFloat power(double base, int64_t count);
  WideFloat operator*(const WideFloat& other) const;
  WideFloat operator*(double factor) const { return *this * of(factor); }
  /// This world length in view heights at `zoom`. Saturates near 1e300.
  double on_screen(double zoom) const;
  double log2_magnitude() const;
};

double exact_exp2(double value);
double exact_log2(double value);
/// Angles are in turns, so that quarter turns give exact zeros.
double exact_sin(double turns);
inline double exact_cos(double turns) { return exact_sin(turns + 0.25); }

/// The cubic ease from 0 at `value` <= 0 to 1 at `value` >= 1.
template <class Real>
constexpr Real smooth(Real value) {
  value = value < 0 ? 0 : (value > 1 ? 1 : value);
  return value * value * (3 - 2 * value);
}

/// Smooth noise in [-1, 1] along one axis, with features one unit apart.
double wobble(uint64_t salt, double position);

}  // namespace sky
