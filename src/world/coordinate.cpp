#include "world/coordinate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <optional>

#include "world/error.hpp"

namespace sky {
namespace {

namespace big = boost::multiprecision;
using Integer = big::number<big::cpp_int_backend<>, big::et_off>;

// Each coordinate also has a binary fixed-point form, on which the arithmetic of every frame is done without
// allocating. 4,400 fraction bits resolve a pixel at zoom 4000 with room to spare. The remaining bits hold
// the largest whole part, multiplied by a double's 53-bit mantissa.
constexpr int kFractionBits = 4400;
using Fixed =
    big::number<big::cpp_int_backend<12288, 12288, big::signed_magnitude, big::unchecked, void>, big::et_off>;

// Most places and grids are of ordinary sizes, for which this many bits are enough, and far quicker.
constexpr int kShortFractionBits = 256, kShortWholeBits = 64;
using ShortFixed =
    big::number<big::cpp_int_backend<384, 384, big::signed_magnitude, big::unchecked, void>, big::et_off>;

constexpr std::string_view kBase36 = "0123456789abcdefghijklmnopqrstuvwxyz";

Integer power_of_ten(int count) { return big::pow(Integer(10), unsigned(count)); }

/// A double as integer * 2^exponent.
struct Dyadic {
  int64_t integer;
  int exponent;
  explicit Dyadic(const WideFloat& value)
      : integer(int64_t(std::ldexp(value.mantissa, 53))), exponent(value.exponent - 53) {}
};

/// value * 2^twos * 10^tens, rounded half away from zero.
Integer rescale(const Integer& value, int twos, int tens) {
  const Integer above = (abs(value) << std::max(twos, 0)) * power_of_ten(std::max(tens, 0));
  const Integer below = power_of_ten(std::max(-tens, 0)) << std::max(-twos, 0);
  return (2 * above + below) / (2 * below) * value.sign();
}

/// How many decimals resolve a trillionth of the view at `zoom`. Each doubling takes log10(2) of a digit.
int decimals_for(double zoom) { return int(std::ceil(zoom * 0.30103)) + 12; }

/// Divides a magnitude that has 64 bits more than the quotient's whole part needs.
template <class Number>
GridPlace place_on_grid(Number value, const Dyadic& divisor, bool negative) {
  value /= uint64_t(divisor.integer);
  const uint64_t flip = negative ? ~0ULL : 0;
  const auto low_word = [&] { return static_cast<uint64_t>(value & Number(~0ULL)) ^ flip; };
  const uint64_t fraction = low_word();
  value >>= 64;
  return {low_word(), std::ldexp(double(fraction >> 11), -53)};
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool take_one_of(std::string_view& text, std::string_view letters) {
  if (text.empty() || letters.find(text.front()) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

int take_sign(std::string_view& text) {
  if (take_one_of(text, "-")) return -1;
  take_one_of(text, "+");
  return 1;
}

}  // namespace

/// integer * 10^tens with no trailing zero in `integer`, and the same number in binary.
struct Coordinate::Digits {
  Integer integer;
  int tens;
  Fixed binary;
  std::optional<ShortFixed> short_magnitude;  // Rounded down. It is empty for a number that is too large.

  Digits(Integer value, int exponent) : integer(std::move(value)), tens(integer == 0 ? 0 : exponent) {
    for (; integer != 0 && integer % 10 == 0; ++tens) integer /= 10;
    binary = Fixed(rescale(integer, kFractionBits, tens));
    if ((abs(binary) >> (kFractionBits + kShortWholeBits)) == 0)
      short_magnitude = ShortFixed(abs(binary) >> (kFractionBits - kShortFractionBits));
  }
};

Coordinate::Coordinate() {
  static const auto zero = std::make_shared<const Digits>(0, 0);
  digits_ = zero;
}

Coordinate Coordinate::parse(std::string_view text) {
  const int sign = take_sign(text);
  std::string digits(take_digits(text));
  int64_t tens = 0;
  if (take_one_of(text, ".")) {
    const std::string_view decimals = take_digits(text);
    digits += decimals;
    tens = -int64_t(decimals.size());
  }
  bool complete = !digits.empty();
  if (take_one_of(text, "eE")) {
    const int exponent_sign = take_sign(text);
    const std::string_view exponent_digits = take_digits(text);
    int64_t exponent = 0;
    for (const char digit : exponent_digits)
      exponent = std::min<int64_t>(exponent * 10 + (digit - '0'), 1LL << 40);
    tens += exponent_sign * exponent;
    complete = complete && !exponent_digits.empty();
  }
  if (!complete || !text.empty()) throw InputError("expected a decimal number, such as -12.5 or 3e40");

  digits.erase(0, digits.find_first_not_of('0'));
  if (digits.empty()) return {};
  for (; digits.back() == '0'; ++tens) digits.pop_back();
  if (int64_t(digits.size()) + tens > kMaxWholeDigits || -tens > kMaxDecimals) {
    throw InputError(fmt::format("too many digits: the limit is {} before the point and {} after it",
                                 kMaxWholeDigits, kMaxDecimals));
  }
  return Coordinate(std::make_shared<const Digits>(Integer(digits) * sign, int(tens)));
}

std::string Coordinate::text() const {
  constexpr int kMostPadding = 20;
  std::string digits = abs(digits_->integer).str();
  const int tens = digits_->tens;
  const int whole = int(digits.size()) + tens;
  if (tens > kMostPadding || -whole > kMostPadding) {
    if (digits.size() > 1) digits.insert(1, 1, '.');
    digits += fmt::format("e{}", whole - 1);
  } else if (tens >= 0) {
    digits.append(size_t(tens), '0');
  } else if (whole > 0) {
    digits.insert(size_t(whole), 1, '.');
  } else {
    digits.insert(0, "0." + std::string(size_t(-whole), '0'));
  }
  return digits_->integer < 0 ? "-" + digits : digits;
}

Coordinate Coordinate::moved(double heights, double zoom) const {
  if (heights == 0 || !std::isfinite(heights)) return *this;
  const double whole_zoom = std::floor(zoom);
  const Dyadic length(WideFloat::of(heights * exact_exp2(whole_zoom - zoom), -int(whole_zoom)));
  const int step_tens = -decimals_for(zoom);
  return plus(Coordinate(
      std::make_shared<const Digits>(rescale(length.integer, length.exponent, -step_tens), step_tens)));
}

Coordinate Coordinate::plus(const Coordinate& other, int sign) const {
  if (other.digits_->integer == 0) return *this;
  const int tens = std::min(other.digits_->tens, digits_->tens);
  Integer sum = digits_->integer * power_of_ten(digits_->tens - tens) +
                sign * other.digits_->integer * power_of_ten(other.digits_->tens - tens);
  // Refuse to move past the digits that `parse` accepts, so that every view can be saved and loaded again.
  const int room = kMaxWholeDigits - tens;
  if (sum != 0 && int(msb(abs(sum))) > 3 * room && abs(sum) >= power_of_ten(room)) return *this;
  return Coordinate(std::make_shared<const Digits>(std::move(sum), tens));
}

Coordinate Coordinate::scaled(double factor, double zoom) const {
  if (factor == 1) return *this;
  const Dyadic parts(WideFloat::of(factor));
  const int decimals = decimals_for(zoom);
  const Integer product = rescale(digits_->integer * parts.integer, parts.exponent, digits_->tens + decimals);
  return parse(fmt::format("{}e{}", product.str(), -decimals));
}

Coordinate Coordinate::divided(double divisor, double zoom) const {
  constexpr int kDigitsSpared = 7;
  const Dyadic parts(WideFloat::of(divisor));
  const int decimals = decimals_for(zoom) - kDigitsSpared;
  const Integer dividend = rescale(digits_->integer, -parts.exponent, digits_->tens + decimals);
  const Integer half = parts.integer / (dividend < 0 ? -2 : 2);
  const Integer quotient = (dividend + half) / parts.integer;
  return Coordinate(std::make_shared<const Digits>(quotient, -decimals));
}

GridPlace Coordinate::on_grid(double factor, const WideFloat& spacing) const {
  const Dyadic above(WideFloat::of(factor));
  const Dyadic below(spacing);
  const int shift = std::max(kFractionBits - 64 + below.exponent - above.exponent, 0);
  // A negative quotient is floored as the complement of (|value| - 1) / divisor.
  const bool negative = digits_->binary.sign() * above.integer < 0;
  if (const int short_shift = shift - (kFractionBits - kShortFractionBits);
      digits_->short_magnitude && short_shift >= 0) {
    // The long product lies between these two, so where they agree, that gives the same.
    const auto factor_magnitude = uint64_t(std::abs(above.integer));
    const ShortFixed least = *digits_->short_magnitude * factor_magnitude - (negative ? 1 : 0);
    const ShortFixed shifted = least >> short_shift;
    if (least >= 0 && shifted == (least + factor_magnitude + 1) >> short_shift)
      return place_on_grid(shifted, below, negative);
  }
  return place_on_grid((abs(digits_->binary * above.integer) - (negative ? 1 : 0)) >> shift, below, negative);
}

WideFloat Coordinate::minus(const Coordinate& other, double factor) const {
  const Dyadic parts(WideFloat::of(factor));
  const Fixed scaled_other =
      (abs(other.digits_->binary) * uint64_t(std::abs(parts.integer))) >> -parts.exponent;
  const bool opposite = (other.digits_->binary < 0) != (factor < 0);
  const Fixed difference = opposite ? digits_->binary + scaled_other : digits_->binary - scaled_other;
  if (difference == 0) return {};
  const int dropped = std::max(int(msb(abs(difference))) - 62, 0);
  const auto top = double(static_cast<uint64_t>(abs(difference) >> dropped));
  return WideFloat::of(top * difference.sign(), dropped - kFractionBits);
}

std::string Coordinate::cell_name(double factor, const WideFloat& spacing) const {
  const Dyadic above(WideFloat::of(factor));
  const Dyadic below(spacing);
  const int twos = above.exponent - below.exponent - kFractionBits;
  const Integer dividend = (abs(Integer(digits_->binary)) * above.integer) << std::max(twos, 0);
  const Integer divisor = Integer(below.integer) << std::max(-twos, 0);
  const bool negative = digits_->integer < 0;
  std::string name;
  for (Integer rest = (negative ? dividend + divisor - 1 : dividend) / divisor; rest > 0 || name.empty();
       rest /= 36)
    name += kBase36[static_cast<size_t>(rest % 36)];
  if (negative) name += '-';
  return {name.rbegin(), name.rend()};
}

Coordinate Coordinate::middle_of_cell(std::string_view name, double factor, const WideFloat& spacing) {
  constexpr size_t kLongestName = 2200;  // Enough for the finest cell at the farthest place.
  const int sign = take_one_of(name, "-") ? -1 : 1;
  if (name.empty() || name.size() > kLongestName || name.find_first_not_of(kBase36) != std::string_view::npos)
    throw InputError("a cell is written in digits and small letters");
  Integer index = 0;
  for (const char digit : name) index = index * 36 + kBase36.find(digit);
  const Dyadic above(spacing);
  const Dyadic below(WideFloat::of(factor));
  const int decimals = decimals_for(-spacing.exponent);
  const Integer middle =
      rescale((2 * sign * index + 1) * above.integer, above.exponent - below.exponent - 1, decimals) /
      below.integer;
  return parse(fmt::format("{}e{}", middle.str(), -decimals));
}

bool Coordinate::operator==(const Coordinate& other) const {
  return digits_ == other.digits_ ||
         (digits_->tens == other.digits_->tens && digits_->integer == other.digits_->integer);
}

}  // namespace sky
