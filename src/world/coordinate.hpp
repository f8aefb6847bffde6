#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "world/exact_math.hpp"

namespace sky {

/// A place along one axis of a grid: the low 64 bits of the cell's index, and how far into the cell.
struct GridPlace {
  uint64_t cell = 0;
  double fraction = 0;
};

/// A position along one axis of the world, as an exact decimal number of world units. A double would run out
/// of digits after a zoom of some forty doublings. A Coordinate is immutable, and cheap to copy.
class Coordinate {
 public:
  static constexpr int kMaxWholeDigits = 2000;
  static constexpr int kMaxDecimals = 4000;

  Coordinate();
  /// Reads `-12.5` or `3e300`. Throws InputError for anything else, or past the digit limits.
  static Coordinate parse(std::string_view text);
  /// The shortest text that `parse` turns back into this very number.
  std::string text() const;

  /// This place plus `heights` view heights at `zoom`. The step is rounded to a trillionth of the view before
  /// it is added, and the sum is exact, so the opposite step leads back to exactly the same place.
  Coordinate moved(double heights, double zoom) const;
  /// The exact sum, or with a `sign` of -1 the difference. If the result would have too many digits before
  /// the point, this place is returned unchanged.
  Coordinate plus(const Coordinate& other, int sign = 1) const;
  /// This place times `factor`, rounded to a trillionth of the view at `zoom`.
  Coordinate scaled(double factor, double zoom) const;

  /// This place over `divisor`, rounded to about a hundred-thousandth of the view at `zoom`.
  Coordinate divided(double divisor, double zoom) const;

  /// Where `factor` times this place falls on a grid whose cells are `spacing` wide. Does not allocate.
  GridPlace on_grid(double factor, const WideFloat& spacing) const;
  /// This place less `factor` times `other`. Does not allocate.
  WideFloat minus(const Coordinate& other, double factor = 1) const;

  /// The whole index of the cell that `on_grid` gives the low bits of, in base 36.
  std::string cell_name(double factor, const WideFloat& spacing) const;
  /// The place whose product with `factor` is the middle of the cell with that name, to a trillionth of the
  /// cell. Throws InputError if the text is no such name, or the place is past the limits.
  static Coordinate middle_of_cell(std::string_view name, double factor, const WideFloat& spacing);

  bool operator==(const Coordinate& other) const;

 private:
  struct Digits;
  explicit Coordinate(std::shared_ptr<const Digits> digits) : digits_(std::move(digits)) {}
  std::shared_ptr<const Digits> digits_;
};

}  // namespace sky
