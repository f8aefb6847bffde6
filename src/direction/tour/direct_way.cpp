#include "direction/tour/direct_way.hpp"

#include "direction/descent.hpp"

namespace sky {
namespace {

bool is_handover(const Waypoint& waypoint) { return waypoint.kind == Waypoint::Kind::kHandover; }

Scene at_time(Scene scene, double time) {
  scene.time = time;
  return scene;
}

/// The sky dissolves into a camera's on this side of a handover, while the zoom goes on.
class FlatWay final : public DirectWay {
 public:
  FlatWay(const Scene& scene, const Waypoint& from, const Waypoint& to)
      : scene_(scene), ends_{&from, &to}, flight_(from.flat.at(scene.time), to.flat.at(scene.time)) {}

  TourPose at(double progress) const override {
    const double first = ends_[0]->flat.start.roll, last = ends_[1]->flat.start.roll;
    return {{flight_.at(progress), first + progress * wrapped_degrees(last - first)}};
  }
  double distance(const TourPose& from, const TourPose& to) const override {
    return apparent_distance(from.flat, to.flat);
  }
  Twist twist(int end, const TourPose& from, const TourPose& to) const override {
    const Waypoint& waypoint = *ends_[size_t(end)];
    if (!is_handover(waypoint)) return twist_between(from.flat, to.flat);
    const Neighbourhood around = Neighbourhood::of(scene_, waypoint.camera.body);
    return twist_between(eye_for(scene_, from, around), eye_for(scene_, to, around), around.visited());
  }
  TourPose moved(int /*end*/, const TourPose& pose, const Twist& twist) const override {
    return {twisted(pose.flat, twist)};
  }

  void put_in(Scene& frame, const TourPose& pose, glm::dvec2 from_ends) const override {
    constexpr double kLengthOfDissolve = 0.7;
    frame.view = pose.flat.view;
    frame.roll = wrapped_degrees(pose.flat.roll);
    frame.camera = {};
    const double handovers = is_handover(*ends_[0]) && is_handover(*ends_[1]) ? 2 : 1;
    const double length = std::min(kLengthOfDissolve, (from_ends[0] + from_ends[1]) / handovers);
    for (const int end : {0, 1}) {
      const Waypoint& waypoint = *ends_[size_t(end)];
      if (!is_handover(waypoint) || from_ends[end] >= length) continue;
      const Neighbourhood around = Neighbourhood::of(frame, waypoint.camera.body);
      frame.camera = eye_of_flat_view(frame, around).camera(around);
      frame.handover = Handover::kDissolved * (1 - from_ends[end] / length);
    }
  }

 private:
  static Eye eye_for(Scene scene, const TourPose& pose, const Neighbourhood& around) {
    scene.view = pose.flat.view;
    scene.roll = pose.flat.roll;
    return eye_of_flat_view(scene, around);
  }

  Scene scene_;
  std::array<const Waypoint*, 2> ends_;
  Flight flight_;
};

/// Its eyes are in the space of the goal's body.
class CameraWay : public DirectWay {
 public:
  CameraWay(const Scene& scene, const Waypoint& from, const Waypoint& to)
      : around_(Neighbourhood::of(scene, to.camera.body)),
        ends_{&from, &to},
        pivots_{around_.find(from.camera.body), &around_.visited()},
        eyes_{from.eye_in(scene, around_), to.eye_in(scene, around_)} {
    if (pivots_[0] != pivots_[1]) eyes_[0].place = pivots_[0]->place + eyes_[0].place * pivots_[0]->radius;
  }
  CameraWay(const CameraWay&) = delete;
  CameraWay& operator=(const CameraWay&) = delete;

  double distance(const TourPose& from, const TourPose& to) const override {
    return apparent_distance(from.eye, to.eye, around_);
  }
  Twist twist(int end, const TourPose& from, const TourPose& to) const override {
    return twist_between(from.eye, to.eye, *pivots_[size_t(end)]);
  }
  TourPose moved(int end, const TourPose& pose, const Twist& twist) const override {
    return {.eye = twisted(pose.eye, twist, *pivots_[size_t(end)])};
  }

  void put_in(Scene& frame, const TourPose& pose, glm::dvec2 from_ends) const override {
    constexpr double kLengthOfDolly = 1.5;
    const double length = std::min(kLengthOfDolly, from_ends[0] + from_ends[1]);
    double handover = 1;
    frame.roll = 0;
    for (const int end : {0, 1}) {
      if (!is_handover(*ends_[size_t(end)]) || from_ends[end] >= length) continue;
      handover = std::lerp(Handover::kDissolved, 1.0, from_ends[end] / length);
      frame.roll = ends_[size_t(end)]->flat.start.roll;
    }
    // The camera belongs to the body of the nearer end, which is then drawn in full detail.
    if (pivots_[0] == pivots_[1] || from_ends[0] > from_ends[1])
      return set_eye(frame, around_, pose.eye, handover);
    set_eye(frame, Neighbourhood::of(frame, pivots_[0]->address), pose.eye.moved_to(*pivots_[0]), handover);
  }

 protected:
  Neighbourhood around_;
  std::array<const Waypoint*, 2> ends_;
  std::array<const NearBody*, 2> pivots_;
  std::array<Eye, 2> eyes_;
};

class OrbitWay final : public CameraWay {
 public:
  using CameraWay::CameraWay;

  /// A Passage slides the body's centre evenly across the picture. Here the centre keeps pace with the body's
  /// size, or a horizon would sink out of the picture as the camera backs away from it.
  TourPose at(double progress) const override {
    const Passage passage{eyes_[0], eyes_[1]};
    Eye eye = passage.at(turned_by(progress));
    eye.place *= glm::length(passage.at(progress).place) / glm::length(eye.place);
    const auto size_in = [](const Eye& own) { return std::asin(1 / glm::length(own.place)); };
    const double growth = size_in(eyes_[1]) - size_in(eyes_[0]);
    if (pivots_[0] != pivots_[1] || growth == 0) return {.eye = eye};
    const double grown = (size_in(eye) - size_in(eyes_[0])) / growth;
    const Eye aimed = passage.at(std::lerp(turned_by(progress), grown, smooth(std::abs(growth) / 0.3)));
    eye.place = eye.axes * glm::normalize(aimed.place * aimed.axes) * glm::length(eye.place);
    return {.eye = eye};
  }

  /// A Passage keeps clear of its own body. The others get a margin, which shrinks toward an end that is
  /// close to them.
  TourPose avoiding_bodies(const TourPose& pose, double progress) const override {
    constexpr double kWidestMargin = 0.6;  // In the body's radii.
    constexpr double kShareToWiden = 0.25;
    Eye eye = pose.eye;
    for (const NearBody& body : std::span(around_.bodies).subspan(1)) {
      const auto height_of = [&](const Eye& own) {
        return glm::distance(own.place, body.place) / body.solid - 1;
      };
      const auto share_by = [&](const Eye& end, double away) {
        const double left = std::max(1 - away / kShareToWiden, 0.0);
        return std::lerp(1.0, std::min(0.4 * height_of(end) / kWidestMargin, 1.0), left * left);
      };
      const double margin = kWidestMargin * share_by(eyes_[0], progress) * share_by(eyes_[1], 1 - progress);
      const double height = height_of(eye);
      if (margin <= 0 || height >= 2 * margin || height <= -1) continue;
      const double lifted = margin * (1 + std::exp(height / margin - 2));
      eye.place = body.place + (eye.place - body.place) * ((1 + lifted) / (1 + height));
    }
    return {.eye = eye};
  }

 private:
  /// Neither the flat view nor a descent swings around the body, so toward them the swing dies away, and only
  /// the zoom is left.
  double turned_by(double progress) const {
    if (!ends_[0]->is_key && !ends_[1]->is_key) return smooth(progress);
    return !ends_[0]->is_key ? progress * progress : !ends_[1]->is_key ? progress * (2 - progress) : progress;
  }
};

/// It is fixed to the ground, so that it keeps its shape while the world turns. An end that holds still among
/// the stars is taken as it is when the tour passes it, and what that leaves over is made up near that end.
class GroundWay final : public CameraWay {
 public:
  GroundWay(const Scene& scene, const Waypoint& from, const Waypoint& to, glm::dvec2 times)
      : CameraWay(scene, from, to),
        cameras_{camera_of(at_time(scene, times[0]), from), camera_of(at_time(scene, times[1]), to)},
        descent_(around_.visited(), cameras_[0], cameras_[1]) {
    for (size_t end = 0; end < 2; ++end)
      left_over_[end] = twist_between(Eye::of(cameras_[end], around_), eyes_[end], around_.visited());
  }

  TourPose at(double progress) const override {
    constexpr double kShareNearEnd = 0.3;
    const Twist left_over = left_over_[0] * (1 - smooth(progress / kShareNearEnd)) +
                            left_over_[1] * (1 - smooth((1 - progress) / kShareNearEnd));
    return {.eye = twisted(Eye::of(camera_at(progress), around_), left_over, around_.visited())};
  }

 private:
  static BodyCamera camera_of(const Scene& scene, const Waypoint& waypoint) {
    constexpr double kSteep = -80;
    if (waypoint.kind == Waypoint::Kind::kGround) return waypoint.camera;
    const Neighbourhood around = Neighbourhood::of(scene, waypoint.camera.body);
    const Eye eye = waypoint.eye_in(scene, around);
    // Just short of straight down, the heading and the roll can both be large, and would be unwound one by
    // one.
    return (eye.camera(around).pitch < kSteep ? eye.facing(-eye.place) : eye).camera(around);
  }

  /// On a short hop, the camera turns evenly from one attitude to the other. On a long way it keeps the
  /// horizon in view, since the ground straight below is a blur by day and black at dusk.
  BodyCamera camera_at(double progress) const {
    BodyCamera camera = descent_.at(progress);
    if (!descent_.is_short()) {
      const auto usual = [&](const BodyCamera& own) {
        return pitch_with_horizon(own.altitude / around_.visited().radius_km);
      };
      const auto off = [&](const BodyCamera& end, double away) {
        return (end.pitch - usual(end)) * (1 - smooth(2 * away));
      };
      camera.pitch = std::clamp(usual(camera) + off(cameras_[0], progress) + off(cameras_[1], 1 - progress),
                                -90.0, 90.0);
      return camera;
    }
    for (double BodyCamera::*angle :
         {&BodyCamera::heading, &BodyCamera::pitch, &BodyCamera::roll, &BodyCamera::fov})
      camera.*angle =
          cameras_[0].*angle + progress * wrapped_degrees(cameras_[1].*angle - cameras_[0].*angle);
    return camera;
  }

  std::array<BodyCamera, 2> cameras_;
  Descent descent_;
  std::array<Twist, 2> left_over_{};
};

}  // namespace

std::unique_ptr<DirectWay> DirectWay::between(const Scene& scene, const Waypoint& from, const Waypoint& to,
                                              glm::dvec2 times) {
  if (from.has_view() && to.has_view()) return std::make_unique<FlatWay>(scene, from, to);
  if (from.kind == Waypoint::Kind::kGround || to.kind == Waypoint::Kind::kGround)
    return std::make_unique<GroundWay>(scene, from, to, times);
  return std::make_unique<OrbitWay>(scene, from, to);
}

}  // namespace sky
