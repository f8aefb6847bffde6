// The sights that a universe offers next. Its nearest sights are all suns, so they are chosen by family.
#pragma once

#include <deque>

#include "catalogue/catalogue.hpp"

namespace sky {

/// Whether the scene has a universe with sights to fly to.
bool has_universe(const Scene& scene);

/// Sights near the view, to choose from. In a universe they are of several families, beginning with the
/// planets or moons of the sight that the view is at. In any other scene they are the nearest.
std::vector<Landmark> sights_nearby(const Scene& scene, size_t count);

/// Leads round a universe: a sun, one of its planets, a moon, an asteroid, a comet, a nebula, a cluster, a
/// black hole, another galaxy, and a sun of that galaxy. It leaves out a step that has nothing new to show.
class Itinerary {
 public:
  /// The sight that follows `last`, which is the one that the view shows or is flying to. Without one, it
  /// goes on from the sun, planet or moon that the view is at, or else begins with a sun.
  std::optional<Landmark> next(Scene scene, const Landmark* last) const;
  /// Counts a sight as visited.
  void note(const Landmark& seen);

 private:
  struct Visit {
    uint64_t id;
    std::string title;
  };

  /// In lengths of flight. Infinite for a sight that has been visited.
  double cost_of(const Scene& scene, const Landmark& sight) const;

  std::deque<Visit> visits_;  // The latest first.
};

}  // namespace sky
