// A link is one line of URL-safe text that holds a whole scene. docs/links.md describes the format.
#pragma once

#include "scene/scene.hpp"

namespace sky {

/// Throws InputError if the scene is too large for a link.
std::string write_link(const Scene& scene);

/// Whether there is a link anywhere in the text.
bool has_link(std::string_view text);

/// Whether the text is a link or a web address with one, and not the name of a file or a preset.
bool is_link(std::string_view text);

/// Reads the first link in a text, even if a mail program has broken it over several lines, or respelt it.
/// Throws InputError.
Scene read_link(std::string_view text);

}  // namespace sky
