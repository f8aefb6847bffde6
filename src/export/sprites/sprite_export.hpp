#pragma once

#include <functional>

#include "export/sprites/sprite_frames.hpp"

namespace sky {

inline constexpr Range kSpriteCount{1, 1000, "", Scale::kLog};

/// Throws InputError if a file with this extension cannot hold such a sprite.
void check_sprite(std::string_view extension, const SpriteSettings& settings);

/// With several frames, a .webp or a .gif is an animation, and a .png or an .exr is a sheet.
std::unique_ptr<Job> export_sprite(OffscreenRenderer& offscreen, const SpriteScene& sprite,
                                   SpriteSettings settings, const Path& path);

/// Runs `export_one` for each sprite. If there are several, each file or folder gets its number: in place of
/// a %d in the path if there is one, and otherwise as in planet-01.png.
std::unique_ptr<Job> export_sprite_set(
    std::vector<SpriteScene> sprites, const Path& path,
    std::function<std::unique_ptr<Job>(const SpriteScene&, const Path&)> export_one);

/// `count` sprites that are all different, of the classes that the filter allows. `adjust` may change each
/// one's scene.
std::vector<SpriteScene> new_sprites(const SightFilter& filter, const std::string& seed, int count,
                                     const SpriteLight& light,
                                     const std::function<void(Scene&)>& adjust = {});

}  // namespace sky
