// Where scenes come from: presets, files and screenshots.
#pragma once

#include <array>
#include <optional>

#include "formats/files.hpp"
#include "formats/pictures/picture_settings.hpp"
#include "landing/surveyor.hpp"
#include "scene/scene.hpp"

namespace sky {

/// In gallery order.
std::vector<std::string_view> preset_names();
/// One line about a preset: the comment that opens its file.
std::string_view preset_summary(std::string_view name);
/// Throws InputError, with the nearest name, if there is no such preset.
Scene load_preset(std::string_view name);

inline constexpr std::array<std::string_view, 3> kComposedScenes{"random", "surprise", "wonder"};
/// Empty unless `name` is one of those.
std::optional<Scene> composed_scene(std::string_view name, const std::string& seed,
                                    double shape = kReferenceAspect);

/// The scene `landscape`.
Scene landscape_scene(const std::string& seed, double shape, Surveyor& surveyor);

struct LoadedScene {
  Scene scene;
  /// The scene file that Save would write. Presets and screenshots have none.
  std::optional<Path> file;
  /// How the PNG that it came from was exported.
  std::optional<PictureSettings> picture{};
  /// What had to be guessed in reading it.
  Warnings warnings{};
};

/// Reads a scene file, or a picture that holds one. Throws InputError.
LoadedScene load_scene_file(const Path& path);

/// A file, a link, a preset's name, or `random`, `surprise` or `wonder`, which are composed from `seed` or
/// else from a fresh one. `shape` is the width over the height of the picture that they are for. With a
/// surveyor, `landscape` is one too.
LoadedScene load_scene(std::string_view source, const std::optional<std::string>& seed = {},
                       double shape = kReferenceAspect, Surveyor* surveyor = nullptr);

}  // namespace sky
