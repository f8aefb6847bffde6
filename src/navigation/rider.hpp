#pragma once

#include "direction/riding.hpp"

namespace sky {

/// Carries the viewer's view along with one body after another. Each body has a weight, which eases in when
/// the view comes to it and out when the view leaves, so the view's speed never jumps.
class Rider {
 public:
  /// Begins to ease over to this ride, which may have no body.
  void change_to(const Ride& ride);
  /// Takes this ride at once, as at the end of a flight that has already matched its speed.
  void jump_to(const Ride& ride);
  const Ride& ride() const { return ride_; }

  void ease(double seconds);
  View carry(View view, double from, double to) const;

 private:
  struct Weighted {
    Ride ride;
    double weight;
  };

  Ride ride_;
  std::vector<Weighted> weighted_;
};

}  // namespace sky
