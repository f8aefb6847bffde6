#include "direction/body_paths.hpp"

#include "direction/descent.hpp"
#include "landing/near_ground.hpp"
#include "visiting/orbiting.hpp"
#include "visiting/visit.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

class OrbitPath final : public CameraPath {
 public:
  OrbitPath(const Scene& scene, const Neighbourhood& around, glm::dvec2 pan, double zoom_rate,
            std::optional<double> loop_seconds)
      : view_(scene.view),
        camera_(scene.camera),
        start_(Eye::of(scene.camera, around)),
        is_grounded_(is_grounded(camera_, around.visited())),
        pan_(pan),
        turn_(turn_for_pan(start_, around.visited(), pan)),
        zoom_rate_(zoom_rate),
        loop_seconds_(loop_seconds) {}

  View at(double /*seconds*/, double /*time*/) const override { return view_; }
  bool closes() const override { return true; }

  void place_camera(Scene& frame, double seconds) const override {
    if (seconds == 0) return;
    const Neighbourhood around = Neighbourhood::of(frame, frame.camera.body);
    const NearBody& body = around.visited();
    const double doublings =
        zoom_rate_ * (loop_seconds_ ? swing() * (1 - std::cos(seconds / swing())) : seconds);
    if (is_grounded_) {
      const glm::dvec2 pan(pan_.x * turning(std::abs(pan_.x) * start_.height, seconds),
                           pan_.y * turning(0, seconds));
      frame.camera = looked_around(
          doublings != 0 ? descended(camera_, around, doublings, up_of(camera_)) : camera_, pan);
      frame.view = around.landmark.view_in(frame);
      return;
    }
    Eye eye = lowered(orbited(start_, turning(glm::length(turn_), seconds) * turn_), body, doublings);
    eye.place *= std::max((1 + body.top_of_land) / glm::length(eye.place), 1.0);
    set_eye(frame, around, eye);
  }

 private:
  double swing() const { return loop_seconds_.value() / kTurn; }

  /// For how long a turn of so many radians a second has acted at that rate.
  double turning(double rate, double seconds) const {
    if (!loop_seconds_) return seconds;
    const double turns = rate * swing();
    return turns >= 0.5 ? seconds * std::round(turns) / turns : swing() * std::sin(seconds / swing());
  }

  View view_;
  BodyCamera camera_;
  Eye start_;
  bool is_grounded_;
  glm::dvec2 pan_;
  glm::dvec3 turn_;
  double zoom_rate_;
  std::optional<double> loop_seconds_;
};

class DescentPath final : public CameraPath {
 public:
  DescentPath(const Scene& scene, const Neighbourhood& around, double seconds)
      : view_(scene.view),
        end_time_(scene.time),
        seconds_(seconds),
        descent_(around.visited(), framing_eye(around, BodyCamera().fov).camera(around), scene.camera) {}

  View at(double /*seconds*/, double /*time*/) const override { return view_; }

  void place_camera(Scene& frame, double seconds) const override {
    const double progress = std::clamp(seconds / seconds_, 0.0, 1.0);
    frame.time = end_time_ - (seconds_ - seconds) * kPaceOnGround;
    frame.camera = descent_.at(std::lerp(progress * (2 - progress), smooth(progress), 0.75));
  }

 private:
  View view_;
  double end_time_, seconds_;
  Descent descent_;
};

}  // namespace

std::unique_ptr<CameraPath> orbit_path(const Scene& scene, glm::dvec2 pan, double zoom_rate,
                                       std::optional<double> loop_seconds) {
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  return around ? std::make_unique<OrbitPath>(scene, *around, pan, zoom_rate, loop_seconds) : nullptr;
}

std::unique_ptr<CameraPath> descent_path(const Scene& scene, double seconds) {
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  if (!around || !is_grounded(scene.camera, around->visited()))
    throw InputError("a descent ends at a camera on the ground; land first, as with --land ADDRESS");
  return std::make_unique<DescentPath>(scene, *around, seconds);
}

}  // namespace sky
