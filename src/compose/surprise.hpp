#pragma once

#include "scene/scene.hpp"

namespace sky {

/// A whole scene with regions and every kind of sight, looking at one of them. The same seed gives the same
/// scene.
Scene surprise_scene(const std::string& seed);

}  // namespace sky
