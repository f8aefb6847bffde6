#pragma once

#include "editor/document.hpp"

namespace sky {

/// The start of a name for an export: that of the scene's file, or else "starfield-" and the sight in view,
/// or else "starfield-sky-" and the seed.
std::string suggested_name(const Document& document);
/// After "sky.png" come "sky-2.png" and "sky-3.png". The result has `extension`, and does not exist yet.
Path next_free_name(const Path& last, const std::string& extension);

}  // namespace sky
