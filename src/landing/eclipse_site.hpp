// Where to watch an eclipse from.
#pragma once

#include "catalogue/eclipses.hpp"
#include "landing/surveyor.hpp"

namespace sky {

/// A planet's or a moon's next eclipse that can be watched from the ground, if one comes soon, and otherwise
/// its very next.
std::optional<Eclipse> next_eclipse_to_watch(const Scene& scene, const Landmark& sight);

/// Goes to that eclipse. If the world in the shadow has ground and a clear sky, the
/// camera stands there, and faces the sun a moment before that is hidden. Otherwise it looks down on the
/// shadow from orbit. `shape` is the width of the picture over its height. Throws InputError if there is no
/// eclipse.
void watch_next_eclipse(Scene& scene, const Landmark& sight, double shape, Surveyor& surveyor);

}  // namespace sky
