#pragma once

#include <deque>

#include "direction/stop.hpp"
#include "direction/visit_log.hpp"
#include "world/hash.hpp"

namespace sky {

/// Plans the autopilot's journeys through a universe. A journey shows a galaxy, goes down into an arm, to a
/// sun, one of its planets and a moon, and comes out again. Subjects are framed off centre.
class Director {
 public:
  /// Whether a scene has galaxies to enter, and suns in them.
  static bool can_direct(const Scene& scene);

  /// It keeps to galaxies that are framed at about `galaxy_zoom`. `number` makes its choices its own.
  Director(double galaxy_zoom, int64_t number) : galaxy_zoom_(galaxy_zoom), random_(hash(1, number)) {}

  /// The stop that opens a journey into a galaxy near the scene's view. Empty if there is none.
  std::optional<Stop> open_journey(const Scene& scene);
  /// The stop that follows the scene's view. A first journey starts from wherever that is. Where the
  /// autopilot lands, a journey visits several suns, and does not leave its galaxy when the trip has too few
  /// `seconds_left` for another.
  std::optional<Stop> next(const Scene& scene, double seconds_left);

 private:
  static constexpr size_t kSubjectsRemembered = 60;

  void plan_from_here(const Scene& scene);
  void plan_in_galaxy(Scene scene, const Landmark& galaxy);
  /// Now and then, a journey goes to the black hole at the core in place of a sun. Returns whether it does.
  bool plan_core(Scene scene, const Landmark& galaxy);
  void plan_among_stars(const Scene& scene);
  void plan_system(const Scene& scene, const Landmark& sun);
  void plan_body(const Scene& scene, const Landmark& body, glm::dvec2 sunward, bool horizon);
  void plan_excursions(const Scene& scene, const Landmark& planet);
  ExcursionPlan excursion_at(const Landmark& world);
  /// Or a cluster, if one is near enough. The scene then has the view there.
  void plan_nebula(Scene& scene);
  void plan_way_out(const Landmark& galaxy);
  /// The rest of a journey that has come among a galaxy's stars.
  void plan_to_the_end(const Scene& scene, const Landmark& galaxy);

  /// From 0 to 1: how long ago a sight of this class was last shown.
  double freshness(const Landmark& sight) const;
  Stop remembered(Stop stop);
  /// Where to put a subject: to the left and the right in turn, and a little high or low.
  glm::dvec2 next_place();

  double galaxy_zoom_;
  Random random_;
  double side_ = 1;
  std::deque<Stop> planned_;
  std::optional<Landmark> galaxy_to_enter_;
  std::optional<Landmark> galaxy_to_leave_;  // Once so many more suns have been visited:
  int suns_to_visit_ = 0;
  int worlds_since_landing_ = 1;
  Move last_move_ = Move::kOrbit;
  VisitLog shown_{kSubjectsRemembered};
};

}  // namespace sky
