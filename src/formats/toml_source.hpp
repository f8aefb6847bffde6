// The step from a scene's text to a TOML table: limits first, then forgiveness for common slips.
#pragma once

#include <toml++/toml.h>

#include <string>
#include <string_view>

namespace sky {

/// Throws an InputError that starts with `origin` and the line.
toml::table parse_toml(const std::string& text, std::string_view origin);

}  // namespace sky
