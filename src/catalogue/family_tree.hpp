// How the sights of a scene hold one another: a galaxy its suns, clusters and nebulae, a sun its planets, and
// a planet its moons.
#pragma once

#include "catalogue/catalogue.hpp"

namespace sky {

/// The smallest of the galaxies around the middle of a view whose radius there is in this range.
std::optional<Landmark> galaxy_around(const Scene& scene, const Layer& galaxies, const View& view,
                                      double least_radius, double most_radius);

/// Empty for a galaxy, and for a sight that lies in none.
std::optional<Landmark> parent_of(const Scene& scene, const Landmark& sight);

/// The parent's address, or "". It is quicker than asking for the parent itself.
std::string parent_address_of(const Scene& scene, const Landmark& sight);

/// At most `count` of them. Planets and moons come from the innermost out. A galaxy has no end of children,
/// so they come from the largest down, from each of its layers in turn.
std::vector<Landmark> children_of(const Scene& scene, const Landmark& sight, size_t count,
                                  const SightFilter& filter = {});

/// The sights of a universe that the scene's view is in or at, from the galaxy down. It is empty between
/// galaxies.
std::vector<Landmark> whereabouts(const Scene& scene);

/// The view that shows a sun with all its planets. For any other sight it is the landmark's own.
View view_with_children(const Scene& scene, const Landmark& sight);

}  // namespace sky
