#include "editor/wording.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace sky {
namespace {

/// "1.5e-3" as "0.0015". It has no sign.
std::string without_exponent(std::string digits) {
  const size_t mark = digits.find('e');
  if (mark == std::string::npos) return digits;
  const ptrdiff_t point = ptrdiff_t(std::min(digits.find('.'), mark)) + std::stoi(digits.substr(mark + 1));
  digits.resize(mark);
  std::erase(digits, '.');
  if (point <= 0) return "0." + std::string(size_t(-point), '0') + digits;
  if (point >= std::ssize(digits)) return digits.append(size_t(point) - digits.size(), '0');
  return digits.insert(size_t(point), ".");
}

/// Halves go up. It has no sign.
std::string rounded(std::string digits, size_t decimals) {
  const size_t point = digits.find('.');
  if (point == std::string::npos || digits.size() <= point + 1 + decimals) return digits;
  bool carry = digits[point + 1 + decimals] >= '5';
  digits.resize(decimals > 0 ? point + 1 + decimals : point);
  for (auto digit = digits.rbegin(); carry && digit != digits.rend(); ++digit) {
    if (*digit == '.') continue;
    carry = *digit == '9';
    *digit = carry ? '0' : char(*digit + 1);
  }
  return carry ? "1" + digits : digits;
}

std::string without_minus_zero(const std::string& number) {
  return number.starts_with('-') && number.find_first_of("123456789") == std::string::npos ? number.substr(1)
                                                                                           : number;
}

}  // namespace

std::string brief_coordinate(const Coordinate& coordinate, double zoom) {
  constexpr size_t kLongest = 14;
  constexpr double kDigitsADoubling = 0.30103;
  std::string exact = coordinate.text();
  const std::string sign = exact.starts_with('-') ? "-" : "";
  const auto decimals = size_t(std::max(zoom * kDigitsADoubling + 3, 0.0));
  std::string digits =
      without_minus_zero(sign + rounded(without_exponent(exact.substr(sign.size())), decimals));
  if (digits.size() <= kLongest) return digits;
  if (exact.size() <= kLongest) return exact;
  return digits.substr(0, 6) + "…" + digits.substr(digits.size() - 6);
}

std::string brief_zoom(double zoom) { return without_minus_zero(fmt::format("{:.2f}", zoom)); }

std::string age_in_words(std::chrono::seconds age) {
  constexpr std::pair<const char*, int> kUnits[] = {{"day", 86400}, {"hour", 3600}, {"minute", 60}};
  for (const auto& [unit, seconds] : kUnits) {
    if (const auto count = age.count() / seconds; count > 0)
      return fmt::format("{} {}{} ago", count, unit, count > 1 ? "s" : "");
  }
  return "Just now";
}

std::string sentence(std::string message) {
  if (!message.empty() && message[0] >= 'a' && message[0] <= 'z') message[0] = char(message[0] - 'a' + 'A');
  return message + ".";
}

}  // namespace sky
