#pragma once

#include <string>
#include <string_view>

namespace sky {

/// Repairs common slips, so that the TOML parser accepts the text. Unquoted decimals are quoted, so that they
/// keep every digit, and a statement that is invalid but clearly means `key = value` is corrected. Line
/// numbers do not change. Throws LineError if a statement is ambiguous.
std::string mend_toml(std::string_view text);

}  // namespace sky
