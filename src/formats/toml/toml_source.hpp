// Parses a scene's text as TOML. It checks the limits first, and then repairs common slips.
#pragma once

#include <toml++/toml.h>

#include <string>

namespace sky {

/// Throws LineError.
toml::table parse_toml(const std::string& text);

}  // namespace sky
