#pragma once

#include "direction/descent.hpp"
#include "navigation/camera.hpp"

namespace sky {

/// Moves a scene's camera at a body: by the user's gestures, in flights, and in the handovers from and to the
/// flat view. It writes straight into Scene::camera, and holds only the motion that is still to come. But for
/// `hand_over`, its methods do nothing to a scene that has no camera.
class Visitor {
 public:
  /// Gives a flat scene the camera that has a body just where its view has it, and begins the handover.
  void hand_over(Scene& scene, const std::string& address);
  /// Begins to turn the camera as the flat view is, and then takes it away.
  void hand_back(const Scene& scene);
  /// Begins a flight to an eye at the visited body, or at another near one. With no eye, it ends where that
  /// body is framed. Returns false, and does nothing, if the body is not near.
  bool fly_to(Scene& scene, const std::string& address, const std::optional<Eye>& goal);
  /// Begins a Descent to a camera at the visited world, which it reaches at `time`.
  void descend_to(const Scene& scene, const BodyCamera& goal, double time);
  /// Begins a flight toward the ground at a point of the picture. Returns false if no ground is there.
  bool fly_toward(const Scene& scene, glm::dvec2 point, double doublings);

  /// A gesture ends a flight. Zooming far enough out hands back.
  void steer(Scene& scene, const Camera::Step& step);
  void advance(Scene& scene, double seconds);
  /// Ends all motion, and with it any handover.
  void stop(Scene& scene);

  bool moving(const Scene& scene) const {
    return scene.camera.used() && (passage_ || descent_ || leaving_ || scene.handover < 1);
  }
  bool is_flying() const { return (passage_ || descent_) && !leaving_; }
  /// Whether a flight sets the time, and the clock must leave that alone.
  bool is_descending() const { return descent_.has_value(); }
  bool is_leaving() const { return leaving_; }

 private:
  void start(const Passage& passage);

  /// If the camera is near the ground, this begins a flight up to a low orbit, and returns true. `next`
  /// follows there.
  bool take_off(const Scene& scene, std::function<void(Visitor&, Scene&)> next);
  void advance_descent(Scene& scene, double seconds);
  void steer_near_ground(Scene& scene, const Neighbourhood& around, const Camera::Step& step);

  /// The ground that a zoom comes down to. It stays the same while the pointer does, although the view tips
  /// up.
  struct Aim {
    glm::dvec2 pointer;
    glm::dvec3 ground;
  };

  std::optional<Aim> aim_;
  std::optional<Descent> descent_;
  double start_time_ = 0, goal_time_ = 0;  // Of that.
  std::function<void(Visitor&, Scene&)> after_descent_;
  std::optional<Passage> passage_;
  double progress_ = 0, seconds_ = 1;
  bool leaving_ = false;
};

/// The body that a camera would be handed over to, if the user zoomed in or tilted at a point of the flat
/// view.
std::optional<Landmark> body_to_visit(const Scene& scene, glm::dvec2 point);

/// Whether a solid body fills so much of the flat view that zooming in on it hands over.
bool fills_the_view(const Scene& scene, const Landmark& body);

}  // namespace sky
