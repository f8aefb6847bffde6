// Finding strings, comments and statements in TOML text, which need not be valid.
#pragma once

#include <string_view>

namespace sky {

/// Whether a string or a comment starts with this character.
inline bool starts_string_or_comment(char letter) { return letter == '#' || letter == '"' || letter == '\''; }

/// Where the string or comment that starts at `start` ends. One that is left open ends before its line break.
size_t skip_string_or_comment(std::string_view text, size_t start);

/// The first of `letters`, from `start` on, that is outside strings and comments; or the size of the text.
size_t find_bare(std::string_view text, std::string_view letters, size_t start = 0);

/// The first line break outside strings and brackets; or the size of the text.
size_t statement_end(std::string_view text);

}  // namespace sky
