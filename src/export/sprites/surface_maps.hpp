#pragma once

#include "compose/sprite_scene.hpp"
#include "export/picture_job.hpp"

namespace sky {

inline constexpr Range kMapWidth{2, 16'384, "px", Scale::kLog};

/// Throws InputError unless the sprite is a planet, a moon or an asteroid.
void check_has_surface(const SpriteScene& sprite);

/// A folder with those equirectangular maps that the body has, and maps.json, which lists them with their
/// scales. docs/sprites.md describes them. The body must not be classic.
std::unique_ptr<Job> export_surface_maps(OffscreenRenderer& offscreen, const SpriteScene& sprite, int width,
                                         Output output, const Path& folder);

}  // namespace sky
