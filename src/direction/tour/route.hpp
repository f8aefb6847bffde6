#pragma once

#include "direction/tour/segment.hpp"

namespace sky {

/// The curve of a tour through its keys, with no regard to its speed. A *leg* leads from one key to the next,
/// and is made of up to five segments. Distances are apparent ones.
///
/// Its direction at a key is that of a Catmull-Rom spline whose straight lines are flights, as in OptFlowCam
/// (Piotrowski, Motejat, Rössl and Theisel, 2024).
class Route {
 public:
  struct Key {
    Waypoint waypoint;
    bool rests = false;  ///< The camera stops here, and so needs no curve to turn in.
  };
  /// The scene's time at a place, which is given by a leg and the distance along that.
  using Clock = std::function<double(size_t leg, double distance)>;
  /// For each leg, the scene's time at each of its waypoints.
  using Times = std::vector<std::vector<double>>;

  /// It has one leg for each entry of `times`, so a closed route has as many as keys. Two times are enough
  /// for a leg.
  Route(const Scene& scene, const std::vector<Key>& keys, const Times& times);

  double length_of(size_t leg) const;
  /// The camera also rests where it turns right back, and beside a leg that goes nowhere.
  bool rests_at(size_t key) const { return rests_[key]; }
  /// The part of a leg, as two distances, that is too far from the bodies at its ends for them to be seen.
  std::optional<glm::dvec2> out_of_sight(size_t leg) const;
  Times times_by(const Clock& clock) const;

  void put_in(Scene& frame, size_t leg, double distance) const;
  View view_at(const Scene& scene, size_t leg, double distance) const;

 private:
  std::pair<const Segment&, double> find(size_t leg, double distance) const;

  std::vector<std::vector<Segment>> legs_;
  std::vector<bool> rests_;
};

}  // namespace sky
