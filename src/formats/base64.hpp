#pragma once

#include <string>
#include <string_view>

namespace sky {

std::string to_base64(std::string_view bytes);
/// It stops at the first letter that is no digit of base64.
std::string from_base64(std::string_view digits);
/// How many of them `text` starts with.
size_t count_base64_digits(std::string_view text);

}  // namespace sky
