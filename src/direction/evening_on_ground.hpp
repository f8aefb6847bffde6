#pragma once

#include "direction/descent.hpp"
#include "landing/viewpoint.hpp"

namespace sky {

/// The autopilot's landing: down from orbit to where the sun is about to set, a stay until the stars are out,
/// and up again. It picks the place to suit the time, so the clock never jumps.
class EveningOnGround {
 public:
  static constexpr double kDescentSeconds = 14, kAscentSeconds = 6;
  /// The seconds of the scene that pass in one second of either.
  static constexpr double kPaceInFlight = 0.04;

  /// The scene has the time at which the descent begins.
  EveningOnGround(Scene scene, const std::string& address);

  double stay_seconds() const { return stay_seconds_; }
  double pace_of_stay() const { return pace_of_stay_; }
  double seconds() const { return kDescentSeconds + stay_seconds_ + kAscentSeconds; }

  /// Does a part of the search for the site, which `camera_at` would otherwise do all at once.
  void prepare(Surveyor& surveyor);
  /// Where the descent begins, which is known without that search.
  const BodyCamera& first_camera() const { return first_; }
  BodyCamera camera_at(double seconds, Surveyor& surveyor);

 private:
  /// Where the camera looks as the stay begins, and as it ends.
  struct Site {
    BodyCamera at_dusk, at_night;
    Descent down, up;
  };

  Scene scene_after(double seconds_of_stay) const;
  const Site& site(Surveyor& surveyor);

  Scene scene_;  // At the time of touchdown.
  std::string address_;
  double stay_seconds_, pace_of_stay_;
  BodyCamera first_;
  std::unique_ptr<ViewpointSearch> search_;  // Until the site is known.
  std::optional<Site> site_;
};

}  // namespace sky
