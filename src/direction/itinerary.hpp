// The sights that a universe offers next. Its nearest sights are all suns, so they are chosen by family.
#pragma once

#include "direction/visit_log.hpp"

namespace sky {

/// Whether the scene has a universe with sights to fly to.
bool has_universe(const Scene& scene);

/// Sights near the view, to choose from. In a universe they are of several families, beginning with the
/// planets or moons of the sight that the view is at. In any other scene they are the nearest.
std::vector<Landmark> sights_nearby(const Scene& scene, size_t count);

/// Leads round a universe: a sun, one of its planets, a moon, an asteroid, a comet, a nebula, a cluster, a
/// black hole, another galaxy, and a sun of that galaxy. It leaves out a step that has nothing new to show.
///
/// This is the sight that follows `last`, which is the one that the view shows or is flying to. Without one,
/// it goes on from the sun, planet or moon that the view is at, or else begins with a sun.
std::optional<Landmark> next_in_universe(Scene scene, const VisitLog& visits, const Landmark* last);

}  // namespace sky
