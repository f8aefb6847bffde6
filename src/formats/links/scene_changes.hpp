// What a link holds once it is unpacked: the name of a scene that the program has, and the changes to make to
// it. docs/links.md describes the format, which is stored and so never changes.
#pragma once

#include "scene/scene.hpp"

namespace sky {

/// It starts from whichever preset or composed scene gives the shortest text.
std::string write_changes(const Scene& scene);

/// Throws InputError. It never reads a file.
Scene read_changes(std::string_view text);

}  // namespace sky
