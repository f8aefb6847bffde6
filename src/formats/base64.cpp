#include "formats/base64.hpp"

#include <algorithm>
#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/binary_from_base64.hpp>
#include <boost/archive/iterators/transform_width.hpp>

namespace sky {

namespace iterators = boost::archive::iterators;

std::string to_base64(std::string_view bytes) {
  using Digits = iterators::base64_from_binary<iterators::transform_width<const char*, 6, 8>>;
  std::string digits(Digits(bytes.data()), Digits(bytes.data() + bytes.size()));
  return digits.append((4 - digits.size() % 4) % 4, '=');
}

std::string from_base64(std::string_view digits) {
  using Bytes = iterators::transform_width<iterators::binary_from_base64<const char*>, 8, 6>;
  std::string bytes(count_base64_digits(digits) * 6 / 8, '\0');
  std::copy_n(Bytes(digits.data()), bytes.size(), bytes.begin());
  return bytes;
}

size_t count_base64_digits(std::string_view text) {
  const auto is_digit = [](char letter) {
    return (letter >= 'A' && letter <= 'Z') || (letter >= 'a' && letter <= 'z') ||
           (letter >= '/' && letter <= '9') || letter == '+';
  };
  return size_t(std::find_if_not(text.begin(), text.end(), is_digit) - text.begin());
}

}  // namespace sky
