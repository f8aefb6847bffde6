#pragma once

#include "export/sprites/sprite_frames.hpp"

namespace sky {

/// How many frames a sheet has across and down.
glm::ivec2 cells_of_sheet(const SpriteSettings& settings);

/// Takes whole frames, and lays them out in rows for `picture`, which writes the file at `path`. Beside that
/// it writes a .json file that lists them, in Aseprite's array form.
std::unique_ptr<ImageWriter> open_sheet(const Path& path, const SpriteScene& sprite,
                                        const SpriteSettings& settings, std::unique_ptr<ImageWriter> picture);

}  // namespace sky
