#pragma once

#include "render/shaders.hpp"
#include "scene/scene.hpp"

namespace sky {

/// Starts to build the shaders of the sights in a settled picture of a scene's flat view, and returns whether
/// all of them are ready.
bool prepare_sights(Shaders& shaders, const Scene& scene, glm::ivec2 size);

}  // namespace sky
