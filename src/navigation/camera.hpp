#pragma once

#include <deque>
#include <functional>
#include <optional>

#include "world/flight.hpp"
#include "world/roll.hpp"

namespace sky {

/// Turns gestures into motion, of the flat sky's View or of a Visitor's camera. It holds only the motion that
/// is still to come, and neither a place nor a projection. Points are in view heights from the centre, along
/// the screen's axes, and times in seconds. Every motion is integrated in closed form, so it is the same at
/// any frame rate.
class Camera {
 public:
  /// Doublings for one notch of a mouse wheel.
  static constexpr double kNotch = 0.25;

  /// Gives the view after one step of a zoom, in place of a plain zoom about the point.
  using ZoomGuide = std::function<View(double doublings, glm::dvec2 about)>;

  /// The motion that gestures ask for in one frame.
  struct Step {
    glm::dvec2 pan{0};
    glm::dvec2 tilt{0};  ///< Only a camera at a body heeds this.
    double doublings = 0;
    glm::dvec2 about{0};
    bool guided = true;
    double roll = 0;  ///< In degrees, anticlockwise.
  };

  void grab(glm::dvec2 point, double time);
  /// Returns the pan that keeps the sky under the pointer.
  glm::dvec2 drag_to(glm::dvec2 point, double time);
  void drag(View& view, glm::dvec2 point, double time, const Roll& roll = {}) {
    if (dragging()) view = view.panned(roll.to_sky(drag_to(point, time)));
  }
  /// The sky glides on if the pointer was still moving.
  void release(double time);
  bool dragging() const { return !drag_samples_.empty(); }

  /// Zooms and nudges are eased in over a fraction of a second.
  /// A zoom that is not `guided` ignores the ZoomGuide.
  void zoom_by(double doublings, glm::dvec2 about, bool guided = true);
  void zoom_by(double doublings) { zoom_by(doublings, middle_); }
  bool zooming() const { return zoom_ != 0 || zoom_rate_ != 0; }
  glm::dvec2 middle() const { return middle_; }
  void nudge(glm::dvec2 heights);
  void tilt_by(glm::dvec2 heights) { tilt_ += heights; }
  bool tilting() const { return tilt_ != glm::dvec2(0) || tilt_rate_ != glm::dvec2(0); }
  void roll_by(double degrees);
  /// Sets the speeds from held keys, in view heights, doublings and degrees per second.
  void steer(glm::dvec2 pan, double zoom, glm::dvec2 tilt = {0, 0}, double roll = 0);
  void fly(const View& from, const View& to);
  bool flying() const { return flight_.has_value(); }
  /// From 0 to 1: how much of the latest flight's way is behind it.
  double flown() const { return flight_ ? smooth(flown_seconds_ / flight_seconds_) : 1; }
  /// Lays the flight under way anew, between ends that have moved. It keeps its progress and its duration.
  void move_flight(const View& from, const View& to);

  void set_drifting(bool drifting);
  bool drifting() const { return drifting_; }
  void stop();
  /// The point that the zoom keys and the drift zoom about.
  void set_middle(glm::dvec2 point) { middle_ = point; }

  /// Returns what it has applied of the gestures, without the drift. The caller applies the step's roll. The
  /// guide gets its point along the sky's axes.
  Step advance(View& view, double seconds, double drift_speed = 1, const ZoomGuide& guide = {},
               const Roll& roll = {});
  /// For whoever applies the motion in another way. It heeds neither a flight nor the drift.
  Step take_step(double seconds);
  /// Whether `advance` would move the view. A drag alone does not count, since `drag` applies it at once.
  bool moving() const;

 private:
  struct DragSample {
    glm::dvec2 point;
    double time;
  };

  void stop_automatic_motion();

  glm::dvec2 middle_{0};
  std::deque<DragSample> drag_samples_;
  // Motion that has been asked for but not yet applied. Each of these decays exponentially to zero.
  glm::dvec2 glide_{0};
  glm::dvec2 pan_{0};
  glm::dvec2 tilt_{0};
  double zoom_ = 0;
  glm::dvec2 zoom_centre_{0};
  bool zoom_is_guided_ = true;
  glm::dvec2 pan_rate_{0};
  glm::dvec2 tilt_rate_{0};
  double zoom_rate_ = 0;
  double roll_ = 0;
  double roll_rate_ = 0;
  std::optional<Flight> flight_;
  double flight_seconds_ = 0;
  double flown_seconds_ = 0;
  bool drifting_ = false;
};

}  // namespace sky
