#pragma once

#include <utility>
#include "catalogue/held_sight.hpp"
#include "direction/autopilot.hpp"
#include "direction/itinerary.hpp"
#include "navigation/framing.hpp"

namespace sky {

/// Tracks which sights have been visited and which is in focus, and runs the autopilot.
class SightNavigator {
 public:
  /// The nearest sight that has not been seen, and is not framed already. In a universe it is the next
  /// of the itinerary, which goes on from the sight in focus if the view is `at_focus`. It comes into focus.
  std::optional<Landmark> next(const Scene& scene, const UncoveredArea& uncovered, bool at_focus);
  /// Marks the sight as visited, and puts it in focus.
  void visit(const Scene& scene, const Landmark& sight);

  /// The sight whose card shows. It leaves the focus once its layer changes.
  const Landmark* focus(const Scene& scene) const;
  void set_focus(const Scene& scene, const Landmark& sight);
  /// Returns whether a sight was in focus.
  bool drop_focus() { return std::exchange(focus_, std::nullopt).has_value(); }

  /// Throws InputError if the scene has no sights.
  void start_autopilot(const Scene& scene);
  /// Says whether it was on.
  bool stop_autopilot() { return std::exchange(autopilot_, std::nullopt).has_value(); }
  bool on_autopilot() const { return autopilot_.has_value(); }
  void advance(Scene& scene, double seconds, const UncoveredArea& uncovered);
  /// These two are the autopilot's, if it is on. Place the camera after `advance`.
  bool keeps_time() const { return autopilot_ && autopilot_->keeps_time(); }
  void place_camera(Scene& scene, Surveyor& surveyor) {
    if (autopilot_) autopilot_->place_camera(scene, flown_seconds_, surveyor);
  }

 private:
  VisitLog visits_;
  std::optional<HeldSight> focus_;
  std::optional<Autopilot> autopilot_;
  double flown_seconds_ = 0;
  Reframing reframing_;  // Shifts the autopilot's views into the uncovered area, and follows that smoothly.
};

}  // namespace sky
