#pragma once

#include <bit>
#include <cstdint>
#include <string_view>

#include "world/bit_cast.hpp"
#include "world/error.hpp"

namespace sky {

/// Reads the fields of a binary file in order. Reading past the end throws InputError.
class ByteReader {
 public:
  ByteReader(std::string_view bytes, std::endian order) : rest_(bytes), order_(order) {}

  size_t remaining() const { return rest_.size(); }

  std::string_view take(size_t count) {
    if (count > rest_.size()) throw InputError("the file is cut short");
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }
  void skip(size_t count) { take(count); }
  /// A reader of the next `count` bytes, which this one then skips.
  ByteReader block(size_t count) { return {take(count), order_}; }

  uint8_t u8() { return uint8_t(number(1)); }
  uint16_t u16() { return uint16_t(number(2)); }
  uint32_t u32() { return number(4); }
  float f32() { return same_bits_as<float>(u32()); }

 private:
  uint32_t number(size_t size) {
    const std::string_view bytes = take(size);
    uint32_t value = 0;
    for (size_t index = 0; index < size; ++index)
      value = value << 8 | uint8_t(bytes[order_ == std::endian::big ? index : size - 1 - index]);
    return value;
  }

  std::string_view rest_;
  std::endian order_;
};

}  // namespace sky
