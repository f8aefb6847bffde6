#pragma once

#include <vector>

#include "world/flight.hpp"

namespace sky {

/// When a tour reaches each of its keys, and how far along it is in between. On each leg the speed eases from
/// that at one key to a steady one, and then to that at the next key, so it never jumps. Legs with no stated
/// time all get the same steady speed.
class Timetable {
 public:
  struct Key {
    double hold = 0;
    bool rests = false;
  };
  struct Leg {
    double length = 0;   ///< An apparent distance.
    double seconds = 0;  ///< 0 for the common speed.
  };
  /// Where the tour is. It is at the key `leg` while `share` is 0.
  struct Place {
    size_t leg = 0;
    double share = 0;  ///< Of the leg's time.
    double distance = 0;
  };

  /// Each leg starts at the key with its index. If there are as many legs as keys, the last leads back to the
  /// first.
  Timetable(std::vector<Key> keys, const std::vector<Leg>& legs);

  double seconds() const { return seconds_; }
  /// Stretches it evenly to another length, and then moves each arrival and departure onto a frame.
  void fit(double seconds, double fps);
  const std::vector<StopTimes>& stops() const { return stops_; }
  Place at(double seconds) const;
  double seconds_at(size_t leg, double distance) const;

 private:
  struct Run {
    double length = 0;
    glm::dvec2 ramps{0};   // The shares of its time in which the speed changes, at each end.
    glm::dvec2 speeds{0};  // At each end, in lengths for each whole of its time.
  };

  bool is_closed() const { return runs_.size() == keys_.size(); }
  double seconds_of(size_t leg) const;
  /// For each end of a leg, 1 if the camera rests there, and otherwise 0.
  glm::dvec2 rests_of(size_t leg) const { return {keys_[leg].rests, keys_[(leg + 1) % keys_.size()].rests}; }
  void match_speeds();
  double distance_at(size_t leg, double share) const;

  std::vector<Key> keys_;
  std::vector<Run> runs_;
  std::vector<StopTimes> stops_;
  double seconds_ = 0;
};

}  // namespace sky
