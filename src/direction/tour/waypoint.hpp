#pragma once

#include "direction/riding.hpp"
#include "visiting/eye.hpp"

namespace sky {

/// A place that a tour passes: one of its keys, or a point that is added on the way between two.
struct Waypoint {
  enum class Kind {
    kFlat,
    kHandover,  ///< A flat view at which a camera takes over, or hands back.
    kOrbit,     ///< An eye, which holds still among the stars.
    kGround,    ///< A camera, which turns with the ground.
  };

  Kind kind = Kind::kFlat;
  RidingView flat{};  ///< For the first two kinds.
  /// For the others, and for the body of a handover. It was set at the time `flat.start.time`.
  BodyCamera camera{};
  Eye eye{};
  bool is_key = true;

  /// A bookmark whose body is gone counts as a flat view. In a loop, `scene` must have its `loop`.
  static Waypoint of(const Scene& scene, const Bookmark& bookmark);

  bool has_view() const { return kind == Kind::kFlat || kind == Kind::kHandover; }
  /// At the scene's time, in the space of its own body, which `around` must be that of.
  Eye eye_in(Scene scene, const Neighbourhood& around) const;
  /// Gives a frame, which has its time, exactly this view or camera.
  void put_in(Scene& frame) const;
};

/// The pitch at which a camera has the horizon a little above the middle of its picture, until the whole
/// globe fits. The altitude is in radii.
double pitch_with_horizon(double altitude);

/// The waypoints that a leg between two keys needs, without those keys. Between neighbours in that list, the
/// way is either all in the flat view, or all among bodies that are near each other. `times` are the scene's
/// times near the start and near the end.
std::vector<Waypoint> waypoints_between(const Scene& scene, const Waypoint& from, const Waypoint& to,
                                        glm::dvec2 times);

}  // namespace sky
