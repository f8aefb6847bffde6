// Matching the names that people type to the ones we know.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sky {

inline constexpr auto kNowhere = std::string_view::npos;

std::string_view trim(std::string_view text);

/// The form in which names are compared: any letter case, and spaces, hyphens and underscores alike.
std::string fold_name(std::string_view name);

/// Quotes the user's text for a message, shortened if long and with no control characters.
std::string quote(std::string_view text);

/// The index of `name` in `known`. Otherwise throws an InputError about an unknown `what` that offers the
/// nearest name, or lists them.
size_t match_name(std::string_view name, const std::vector<std::string_view>& known, std::string_view what);

/// A name or seed as it is kept: composed. Throws InputError if it is too long, or not UTF-8.
std::string checked_text(std::string_view text);

}  // namespace sky
