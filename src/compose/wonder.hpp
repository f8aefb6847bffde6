#pragma once

#include "scene/scene.hpp"

namespace sky {

/// A composed picture: a large subject of any class, off centre or cut by the frame; a companion; one light;
/// and gas in colours that suit them. Both the subject and the companion show in the narrow frame of a phone.
/// The same seed gives the same scene.
/// `shape` is the picture's width over its height. Every shape that is not upright gets the same scene.
Scene wonder_scene(const std::string& seed, double shape = kReferenceAspect);

}  // namespace sky
