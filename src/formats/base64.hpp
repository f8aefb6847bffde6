#pragma once

#include <string>
#include <string_view>

namespace sky {

std::string to_base64(std::string_view bytes);
/// It stops at the first letter that is no digit of base64.
std::string from_base64(std::string_view digits);
bool is_base64_digit(char letter);

}  // namespace sky
