// Near a body that orbits, the view rides with it: the body keeps its place on screen, and the sky slides by.
#pragma once

#include <memory>

#include "catalogue/catalogue.hpp"

namespace sky {

/// The planet, moon, rock or comet that the scene's view rides with. Of the bodies in the picture, that is
/// the one that best fills its middle, so a framed moon wins over the planet behind it, and a framed planet
/// over a moon that passes. It is empty if that body stays put, or if the view shows most of its orbit.
std::optional<Landmark> body_to_ride(const Scene& scene);

/// The view of `edited`, moved along with its body if the edit has put that elsewhere in its system, as a new
/// rate of motion or a new tilt does. An edit that moves the whole system leaves the view alone.
View view_after_edit(const std::vector<Layer>& layers_before, const Scene& edited);

/// The motion of one body, as a function of time. A ride with no body leaves every view exactly as it is.
class Ride {
 public:
  Ride() = default;
  /// Follows `body_to_ride`.
  explicit Ride(const Scene& scene);
  Ride(const Scene& scene, const Landmark& body);

  /// Null unless it follows a body that moves.
  const Landmark* body() const { return followed_ ? &followed_->body : nullptr; }
  /// Whether a scene has the layers and the seed that its body was found in.
  bool holds_in(const Scene& scene) const;
  /// The view that has the body at the time `to` where `view` has it at the time `from`. A `weight` below 1
  /// takes the view only that share of the way.
  View carry(const View& view, double from, double to, double weight = 1) const;

 private:
  struct Followed {
    Scene scene;
    Landmark body;
  };
  std::shared_ptr<const Followed> followed_;
};

/// A view, or a camera, as it was at one time. Where bodies orbit, a view means little without that.
struct TimedView {
  View view;
  double time = 0;
  BodyCamera camera{};
  double roll = 0;

  static TimedView of(const Scene& scene) { return {scene.view, scene.time, scene.camera, scene.roll}; }
  void put_in(Scene& scene) const {
    scene.view = view;
    scene.time = time;
    scene.camera = camera;
    scene.roll = roll;
  }
  /// Whatever its time.
  bool has_place_of(const Scene& scene) const {
    return view == scene.view && roll == scene.roll && camera == scene.camera;
  }
  bool operator==(const TimedView&) const = default;
};

/// A view that stays with its body.
struct RidingView {
  TimedView start;
  Ride ride{};

  /// It rides with the body that `start` is near in this scene, if there is one.
  static RidingView in(Scene scene, const TimedView& start);
  View at(double time) const { return ride.carry(start.view, start.time, time); }
};

}  // namespace sky
