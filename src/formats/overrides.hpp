// Changes to a scene that are spelt on the command line.
#pragma once

#include "scene/scene.hpp"

namespace sky {

/// Applies `LAYER.KEY=VALUE`. LAYER is `scene`, `view`, `image`, or the name of a layer. If no layer has that
/// name, it is a layer type, and means every layer of that type. `all:TYPE` always means the type. Throws
/// InputError. Returns a warning if LAYER is both a name and the type of other layers, which it leaves
/// unchanged.
Warnings apply_setting(Scene& scene, std::string_view assignment);

/// Shows the layers with these names or types, and hides the rest. Throws and warns likewise.
Warnings show_only(Scene& scene, const std::vector<std::string>& names);

/// Whether a setting is for a key of [camera].
bool sets_the_camera(const Scene& scene, std::string_view assignment);

/// Reads the settings that a bookmark of this scene keeps, each as LAYER.KEY=VALUE. Throws InputError for one
/// that cannot change along a tour, and if they put the scene past its limits.
KeptSettings read_kept_settings(const Scene& scene, const std::vector<std::string>& assignments);
std::string write_kept_setting(const KeptSetting& setting);

}  // namespace sky
