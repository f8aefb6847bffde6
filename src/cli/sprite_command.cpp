// `starfield sprite`.
#include <fmt/format.h>

#include "catalogue/address.hpp"
#include "cli/commands.hpp"
#include "cli/flags.hpp"
#include "cli/headless_export.hpp"
#include "export/film.hpp"
#include "export/frame_rate.hpp"
#include "export/sprites/sprite_export.hpp"
#include "export/sprites/surface_maps.hpp"
#include "formats/overrides.hpp"
#include "formats/palette_text.hpp"
#include "formats/values.hpp"
#include "scene/names.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

SpriteLight light_from(const Arguments& arguments) {
  SpriteLight light;
  read_flag("--light", arguments.light, [&](const std::string& text) {
    light.angle = std::remainder(parse_number(text, {-360, 360}), 360);
  });
  read_flag("--phase", arguments.phase, [&](const std::string& text) {
    light.phase = parse_number(text, {0, 180});
  });
  return light;
}

std::vector<SpriteScene> sprites_of_classes(const Arguments& arguments, int count) {
  if (arguments.x || arguments.y || arguments.zoom || arguments.closer || arguments.vary ||
      !arguments.only.empty() || !arguments.kept.empty())
    throw InputError("flags that change a view or its layers need a SCENE");
  std::string seed = "1";
  read_flag("--seed", arguments.seed, [&](const std::string& text) { seed = checked_text(text); });
  return new_sprites(filter_from(arguments), seed, count, light_from(arguments), [&](Scene& scene) {
    read_flag("--time", arguments.time,
              [&](const std::string& text) { apply_setting(scene, "scene.time=" + text); });
    for (const std::string& setting : arguments.settings)
      read_flag("--set", setting, [&](const std::string& text) { warn(apply_setting(scene, text)); });
  });
}

std::vector<SpriteScene> sprites_from(const Arguments& arguments) {
  int count = 1;
  read_flag("--count", arguments.count,
            [&](const std::string& text) { count = parse_integer(text, kSpriteCount); });
  if (!arguments.scene && !arguments.at) {
    if (arguments.class_name || arguments.family) return sprites_of_classes(arguments, count);
    throw InputError(
        "say what to draw, with --class, --family or --at; `starfield classes` lists the classes");
  }
  const Scene scene = scene_from(arguments).scene;
  const std::vector<Landmark> sights = arguments.at
                                           ? std::vector{sight_at(scene, *arguments.at)}
                                           : nearest_sights(scene, size_t(count), filter_from(arguments));
  if (sights.empty()) throw InputError(has_sights(scene) ? "the scene has no such sight" : kNoSights);
  if (std::ssize(sights) < count)
    warn(Warnings{fmt::format("the scene has only {} of those", sights.size())});
  std::vector<SpriteScene> sprites;
  sprites.reserve(sights.size());
  for (const Landmark& sight : sights) sprites.emplace_back(scene, sight, light_from(arguments));
  return sprites;
}

SpriteSettings sprite_settings_from(const Arguments& arguments) {
  const Shot shot = arguments.maps ? shot_from(arguments, {.size = {2048, 1024}}, kMapWidth.max)
                                   : shot_from(arguments, SpriteSettings().shot(), SpriteSettings::kSide.max);
  if (arguments.maps && (shot.size.x != 2 * shot.size.y || shot.size.y == 0)) {
    throw InputError(fmt::format("a map is twice as wide as it is high, such as 2048x1024, and {}x{} is not",
                                 shot.size.x, shot.size.y));
  }
  SpriteSettings settings{.size = shot.size, .output = shot.output, .blending = shot.blending};
  const auto read_integer = [](std::string_view flag, const Arguments::Text& text, int& field,
                               const Range& range) {
    read_flag(flag, text, [&](const std::string& value) { field = parse_integer(value, range); });
  };
  read_integer("--frames", arguments.frames, settings.frames, SpriteSettings::kFrames);
  read_integer("--columns", arguments.columns, settings.columns, SpriteSettings::kFrames);
  read_integer("--colors", arguments.colors, settings.colors, {1, SpriteSettings::kColors.max});
  read_flag("--fps", arguments.fps,
            [&](const std::string& text) { settings.fps = parse_frame_rate(text, SpriteSettings::kFps); });
  read_choice("--sheet-for", arguments.sheet_for, settings.sheet_style, {"aseprite", "phaser", "pixi"});
  const std::string extension = extension_of(to_path(*arguments.output));
  if (arguments.sheet_for && (settings.frames == 1 || (extension != ".png" && extension != ".exr")))
    throw InputError("--sheet-for needs a sheet, which is a .png or an .exr of several frames");
  return settings;
}

}  // namespace

void export_sprites(const Arguments& arguments) {
  const SpriteSettings settings = sprite_settings_from(arguments);
  std::optional<PixelPalette> palette;
  read_flag("--palette", arguments.palette,
            [&](const std::string& text) { palette = parse_palette(text, Path()); });
  std::vector<SpriteScene> sprites = sprites_from(arguments);
  for (SpriteScene& sprite : sprites) {
    if (palette) sprite.image().palette = *palette;
    if (arguments.maps) check_has_surface(sprite);
    if (arguments.maps || settings.frames > 1) warn(sprite.give_it_a_far_side());
  }
  Path output = to_path(*arguments.output);
  if (arguments.count && sprites.size() == 1) {  // A set of one is still a set.
    if (arguments.output->find('%') != std::string::npos) output = frame_path(output, 1);
    make_folder(output.parent_path());
  }
  HeadlessExport headless(*arguments.output);
  const auto export_one = [&](const SpriteScene& sprite, const Path& path) {
    return arguments.maps
               ? export_surface_maps(headless.offscreen(), sprite, settings.size.x, settings.output, path)
               : export_sprite(headless.offscreen(), sprite, settings, path);
  };
  headless.run(*export_sprite_set(std::move(sprites), output, export_one));
}

}  // namespace sky
