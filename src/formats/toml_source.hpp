// The step from a scene's text to a TOML table: limits first, then forgiveness for common slips.
#pragma once

#include <toml++/toml.h>

#include <string>

namespace sky {

/// Throws LineError.
toml::table parse_toml(const std::string& text);

}  // namespace sky
