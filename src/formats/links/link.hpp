// A link is one line of URL-safe text that holds a whole scene. docs/links.md describes the format.
#pragma once

#include <optional>

#include "scene/scene.hpp"

namespace sky {

/// Throws InputError if the scene is too large for a link.
std::string write_link(const Scene& scene);

/// The text from the start of its first link on, if it has one.
std::optional<std::string_view> find_link(std::string_view text);

/// Whether the text is nothing but a link, or a URL with one after its #.
bool is_link(std::string_view text);

/// Reads the first link in a text, even if a mail program has broken it over several lines. Throws
/// InputError.
Scene read_link(std::string_view text);

}  // namespace sky
