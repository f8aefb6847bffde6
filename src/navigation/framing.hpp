// The side panel covers part of the window, so the middle of the sky that shows is not the view's centre.
// Whatever the user asks to look at is put in that middle.
#pragma once

#include "direction/riding.hpp"

namespace sky {

/// The part of the view that no panel covers, in view heights from the view's centre.
struct UncoveredArea {
  glm::dvec2 centre{0};
  double half_width = 1e9;

  bool operator==(const UncoveredArea&) const = default;
  /// With its centre along the axes of a sky that has this roll.
  UncoveredArea on_sky(double roll) const { return {Roll(roll).to_sky(centre), half_width}; }
};

/// Something to look at.
struct Subject {
  View view;            ///< Shows it as it should be seen if no panel were in the way.
  double parallax = 1;  ///< Of its layer.
  double reach = 0;     ///< Its half-width, measured from that view's centre in view heights.
  Ride ride{};          ///< Follows it, if it orbits.
  double time = 0;      ///< The scene's time at which `view` shows it.

  /// The same subject at another time.
  Subject at(double later) const { return {ride.carry(view, time, later), parallax, reach, ride, later}; }
};

/// How a view must change to show its subject in the uncovered area: first a zoom, and then a pan.
struct Reframing {
  double zoom = 0;
  glm::dvec2 pan{0};

  static Reframing of(const Subject& subject, const UncoveredArea& uncovered);
  View applied_to(const View& view) const;
};

inline View framed(const Subject& subject, const UncoveredArea& uncovered) {
  return Reframing::of(subject, uncovered).applied_to(subject.view);
}

Subject subject_of(const Scene& scene, const Landmark& sight);
/// A sun of a universe together with its planets. For any other sight it is the same as `subject_of`.
Subject system_of(const Scene& scene, const Landmark& sight);
/// The scene's main sight, star map or sun, if that is in the middle of the view.
std::optional<Subject> centred_subject(const Scene& scene);
/// The scene's main sight, star map or sun, unless that is so far left that the panel cannot hide it.
std::optional<Subject> opening_subject(const Scene& scene);

/// The view in which a narrower picture still has the subject of a wider one, with as little change as will
/// do. The shapes are widths over heights.
View view_for_shape(const Scene& scene, double old_shape, double new_shape);

}  // namespace sky
