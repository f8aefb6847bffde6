// Changes to a scene that are spelt on the command line.
#pragma once

#include "scene/scene.hpp"

namespace sky {

/// Applies `LAYER.KEY=VALUE`. LAYER is one of `scene`, `view` and `image`; or a layer's name; or, failing
/// that, a type, which means every layer of it, as `all:TYPE` always does. Throws InputError.
/// Warns if a name has hidden other layers of the type that is called the same.
Warnings apply_setting(Scene& scene, std::string_view assignment);

/// Shows the layers with these names or types, and hides the rest. Throws and warns likewise.
Warnings show_only(Scene& scene, const std::vector<std::string>& names);

}  // namespace sky
