// Scenes as TOML. docs/scene-files.md describes the format.
#pragma once

#include "formats/files.hpp"
#include "scene/scene.hpp"

namespace sky {

/// Reads a scene in any common encoding. Errors are InputErrors that start "`origin`:line:".
/// Pictures that the scene names are looked for from `folder`. What had to be guessed is added to `warnings`.
Scene read_scene(std::string_view bytes, std::string_view origin, const Path& folder = {},
                 Warnings* warnings = nullptr);

/// Every key of the scene. `read_scene` gives back an equal scene; if it could not, this throws InputError.
std::string write_scene(const Scene& scene);

/// Throws InputError if a scene's text is past the limit on size.
void check_scene_size(std::string_view text);

}  // namespace sky
