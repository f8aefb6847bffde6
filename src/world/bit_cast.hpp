#pragma once

#include <cstring>

namespace sky {

/// std::bit_cast, which the standard library of Debian's Emscripten lacks.
template <class To, class From>
To same_bits_as(From from) {
  static_assert(sizeof(To) == sizeof(From));
  To to{};
  std::memcpy(&to, &from, sizeof(to));
  return to;
}

}  // namespace sky
