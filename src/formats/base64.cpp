#include "formats/base64.hpp"

#include <boost/beast/core/detail/base64.hpp>
#include <cstdint>

namespace sky {

namespace beast = boost::beast::detail::base64;

std::string to_base64(std::string_view bytes) {
  std::string digits(beast::encoded_size(bytes.size()), '\0');
  beast::encode(digits.data(), bytes.data(), bytes.size());
  return digits;
}

std::string from_base64(std::string_view digits) {
  std::string bytes(beast::decoded_size(digits.size()) + 3, '\0');
  bytes.resize(beast::decode(bytes.data(), digits.data(), digits.size()).first);
  return bytes;
}

bool is_base64_digit(char letter) { return beast::get_inverse()[uint8_t(letter)] >= 0; }

}  // namespace sky
