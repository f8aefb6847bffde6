// Changes to a scene that are spelt on the command line.
#pragma once

#include "scene/scene.hpp"

namespace sky {

/// Applies `LAYER.KEY=VALUE`. LAYER is a layer's name, a layer type (meaning every layer of that type),
/// or one of `scene`, `view` and `image`. Throws InputError.
void apply_setting(Scene& scene, std::string_view assignment);

/// Shows the layers with these names or types, and hides the rest. Throws InputError.
void show_only(Scene& scene, const std::vector<std::string>& names);

}  // namespace sky
