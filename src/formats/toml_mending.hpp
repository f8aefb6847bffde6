#pragma once

#include <string>
#include <string_view>

namespace sky {

/// The text with its bare decimals in quotes, so that they keep every digit, and with each statement that is
/// not TOML but plainly means `key = value` put right. Lines keep their numbers. Throws LineError if a
/// statement could mean two things.
std::string mend_toml(std::string_view text);

}  // namespace sky
