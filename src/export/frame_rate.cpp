#include "export/frame_rate.hpp"

#include <fmt/format.h>

#include <cmath>

#include "formats/values.hpp"
#include "world/error.hpp"

namespace sky {

double exact_frame_rate(double written) {
  for (const double whole : {24, 30, 48, 60, 120, 240}) {
    const double exact = whole * 1000 / 1001;
    if (std::abs(written - exact) < 0.005) return exact;
  }
  return written;
}

double parse_frame_rate(std::string_view text, const Range& range) {
  const size_t slash = text.find('/');
  if (slash == std::string_view::npos) return exact_frame_rate(parse_number(text, range));
  const double rate = parse_number(text.substr(0, slash)) / parse_number(text.substr(slash + 1));
  if (rate >= range.min && rate <= range.max) return rate;
  throw InputError(fmt::format("it is out of range: it must be from {} to {}", range.min, range.max));
}

}  // namespace sky
