#pragma once

#include "landing/surveyor.hpp"

namespace sky {

/// A composed picture from the ground of some world of a universe, with something in its sky. The scene's
/// seed chooses the world, the site and the hour. `shape` is the picture's width over its height.
Scene landscape_in(Scene universe, double shape, Surveyor& surveyor);

}  // namespace sky
