#pragma once

#include <string>
#include <string_view>

namespace sky {

/// Undoes what mail, chat, word processors and redirecting sites do to the characters of a link: percent
/// escapes, even several deep; Markdown's backslashes; HTML's hints for breaking lines; and typographic
/// dashes. An en dash may have been one hyphen or two, so the caller says which to try.
std::string without_respelling(std::string_view text, std::string_view for_en_dash = "--");

}  // namespace sky
