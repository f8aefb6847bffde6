#pragma once

#include "editor/document.hpp"

namespace sky {

/// With no extension: that of the scene's file, or else its seed, as far as any system allows it in a name.
std::string suggested_name(const Document& document);
/// After "sky.png" come "sky-2.png" and "sky-3.png". The result has `extension`, and does not exist yet.
Path next_free_name(const Path& last, const std::string& extension);

}  // namespace sky
