#pragma once

#include <set>

#include "sights/catalogue.hpp"
#include "world/flight.hpp"

namespace sky {

/// Chooses where to go next, and remembers where it has been.
class Guide {
 public:
  /// The nearest sight that has not been seen, or with `varied` the best of the nearest for a film. Once all
  /// have been seen it starts again. Empty if the scene has none.
  std::optional<Landmark> next(const Scene& scene, bool varied);
  void note(const Landmark& seen);

 private:
  double dullness(const Scene& scene, const Landmark& candidate) const;

  std::set<uint64_t> seen_;
  std::vector<Landmark> recent_;  // The last one is the latest.
};

/// An endless flight from sight to sight, as a function of time.
class Autopilot {
 public:
  /// It starts from the scene's view. Throws InputError if the scene has no sights.
  explicit Autopilot(Scene scene, Guide guide = {});

  /// Whether a scene has the sights that it was started among.
  bool flies_in(const Scene& scene) const {
    return scene.seed == scene_.seed && scene.layers == scene_.layers;
  }
  View at(double seconds) { return leg_at(seconds).at(seconds); }
  /// The sight that it is flying to, or lingering at.
  const Landmark& goal_at(double seconds) { return leg_at(seconds).goal; }
  bool lingers_at(double seconds) { return seconds >= leg_at(seconds).arrival; }

 private:
  struct Leg {
    Landmark goal;
    Flight flight;
    double start, arrival, end;  // In seconds.

    View at(double seconds) const;
  };

  const Leg& leg_at(double seconds);
  void add_leg();

  Scene scene_;
  Guide guide_;
  std::vector<Leg> legs_;
};

}  // namespace sky
