#pragma once

#include "scene/scene.hpp"

namespace sky {

/// A whole scene, with colours that belong together. The same seed gives the same scene.
Scene random_scene(const std::string& seed);

/// A new seed that is easy to say and to type, such as "veloran-42".
std::string fresh_seed();

}  // namespace sky
