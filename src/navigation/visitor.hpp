#pragma once

#include "direction/camera_tour.hpp"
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
  /// Begins a flight toward the ground at a point of the picture. Returns false if no ground is there.
  bool fly_toward(const Scene& scene, glm::dvec2 point, double doublings);

  /// A gesture ends a flight. Zooming far enough out hands back.
  void steer(Scene& scene, const Camera::Step& step);
  void advance(Scene& scene, double seconds);
  /// Ends all motion, and with it any handover.
  void stop(Scene& scene);

  bool moving(const Scene& scene) const {
    return scene.camera.used() && (passage_ || leaving_ || scene.handover < 1);
  }
  bool is_flying() const { return passage_ && !leaving_; }
  bool is_leaving() const { return leaving_; }

 private:
  void start(const Passage& passage);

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
