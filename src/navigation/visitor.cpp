#include "navigation/visitor.hpp"

#include "landing/near_ground.hpp"
#include "landing/time_of_day.hpp"
#include "sights/sight_kind.hpp"
#include "sights/solid_bodies.hpp"
#include "visiting/in_view.hpp"
#include "visiting/orbiting.hpp"

namespace sky {
namespace {

constexpr double kHandoverSeconds = 1.1;
/// The radius on screen of a sight that is small enough for the flat view again. Its moons are all in view by
/// then.
constexpr double kSmallestVisited = 0.11;

double radius_of_sight(const Eye& eye, const NearBody& body) {
  return body.sight_radius / (glm::length(eye.place) * eye.height);
}

}  // namespace

std::optional<Landmark> body_to_visit(const Scene& scene, glm::dvec2 point) {
  constexpr double kLeastRadius = 0.04;
  std::optional<SeenSight> front;
  for (const SeenSight& seen : sights_in(scene, {point, point}, kLeastRadius)) {
    const Layer& layer = scene.layers[seen.layer];
    const bool is_body =
        layer.worlds() != nullptr && can_be_reached(layer) && body_radius(layer, seen.sight) > 0;
    if (!is_body || seen.sight.presence < 0.5 || seen.sight.radius > 1.5 * kClosestApproach ||
        glm::distance(seen.sight.centre, point) > seen.sight.radius)
      continue;
    // A moon is a smaller target than its planet, and so is the likelier one.
    if (!front || seen.layer > front->layer || seen.sight.radius < front->sight.radius) front = seen;
  }
  return front ? std::optional(Landmark(scene, front->layer, front->sight, scene.view)) : std::nullopt;
}

bool fills_the_view(const Scene& scene, const Landmark& body) {
  constexpr double kGlobe = 0.5, kSight = 0.85;
  const Layer& layer = scene.layers[body.layer];
  if (!can_be_visited(scene, body) || !layer.worlds()->solid) return false;
  const double radius = body.radius_in(scene);
  return radius < 1.5 * kClosestApproach &&
         (radius >= kSight || radius * kind_of(layer)->body_share(body.framed) >= kGlobe);
}

void Visitor::start(const Passage& passage) {
  *this = {};
  passage_ = passage;
  seconds_ = passage.seconds();
}

void Visitor::hand_over(Scene& scene, const std::string& address) {
  *this = {};
  const Neighbourhood around = Neighbourhood::of(scene, address);
  scene.camera = eye_of_flat_view(scene, around).camera(around);
  scene.handover = 0;
}

void Visitor::hand_back(const Scene& scene) {
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  if (!around || leaving_) return;
  if (take_off(scene, [](Visitor& visitor, Scene& above) { visitor.hand_back(above); })) {
    leaving_ = true;
    return;
  }
  const Eye eye = Eye::of(scene.camera, *around);
  start({eye, eye_for_flat_view(eye, *around, Roll(scene.roll))});
  seconds_ *= 0.75;
  leaving_ = true;
}

bool Visitor::fly_to(Scene& scene, const std::string& address, const std::optional<Eye>& goal) {
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  const NearBody* body = around ? around->find(address) : nullptr;
  if (body == nullptr) return false;
  if (take_off(scene, [=](Visitor& visitor, Scene& above) { visitor.fly_to(above, address, goal); }))
    return true;
  const Neighbourhood there = Neighbourhood::of(scene, address);
  const Eye eye = Eye::of(scene.camera, *around).moved_to(*body);
  if (body != &around->visited()) set_eye(scene, there, eye);
  start({eye, goal.value_or(eye_for_arrival(eye, there))});
  return true;
}

void Visitor::descend_to(const Scene& scene, const BodyCamera& goal, double time) {
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  if (!around) return;
  *this = {};
  seconds_ = descent_.emplace(around->visited(), scene.camera, goal).seconds();
  start_time_ = scene.time;
  goal_time_ = scene.bodies_move() ? time : scene.time;
}

bool Visitor::take_off(const Scene& scene, std::function<void(Visitor&, Scene&)> next) {
  const NearBody body = Neighbourhood::of(scene, scene.camera.body).visited();
  if (!is_grounded(scene.camera, body)) return false;
  descend_to(scene, camera_above(scene.camera, body), scene.time);
  seconds_ *= 0.55;
  after_descent_ = std::move(next);
  return true;
}

void Visitor::advance_descent(Scene& scene, double seconds) {
  constexpr double kLongestStep = 0.15;
  const Descent& descent = descent_.value();
  progress_ += std::min(seconds, kLongestStep) / seconds_;
  scene.camera = descent.at(smooth(progress_));
  // The hour changes on the way. Whole days are skipped at once, or the sky would whirl.
  const double travelled = progress_ < 1 ? descent.travelled(smooth(progress_)) : 1,
               gap = goal_time_ - start_time_;
  const double within_day = std::remainder(
      gap, length_of_day(scene, Neighbourhood::of(scene, scene.camera.body).visited()).value_or(1));
  if (gap != 0)
    set_time_at_body(scene, travelled < 0.3 ? start_time_ + travelled * within_day
                                            : goal_time_ - (1 - travelled) * within_day);
  if (progress_ < 1) return;
  const auto next = std::move(after_descent_);
  *this = {};
  if (next) next(*this, scene);
}

bool Visitor::fly_toward(const Scene& scene, glm::dvec2 point, double doublings) {
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  if (!around) return false;
  const Eye eye = Eye::of(scene.camera, *around);
  const NearBody& body = around->visited();
  if (tips_at(body, eye.altitude()) && glm::dot(eye.ray(point), eye.place) < 0.1) {
    descend_to(scene, descended(scene.camera, *around, doublings, ground_pointed_at(eye, body, point)),
               scene.time);
    return true;
  }
  if (body_along(eye, *around, eye.ray(point)) != &body) return false;
  // The globe is turned until that ground is where the ground in the middle of the picture was.
  const glm::dvec3 wanted = glm::normalize(eye.hit(eye.ray(point), {}, body.solid).value());
  const glm::dvec3 middle = glm::normalize(eye.hit(eye.ahead(), {}, body.solid).value_or(eye.place));
  const glm::dvec3 axis = glm::cross(middle, wanted);
  const Eye above =
      glm::length(axis) > 0 ? orbited(eye, glm::normalize(axis) * angle_between(middle, wanted)) : eye;
  start({eye, lowered_toward(above, body, doublings, {0, 0})});
  return true;
}

void Visitor::steer(Scene& scene, const Camera::Step& step) {
  const bool turns = step.pan != glm::dvec2(0) || step.tilt != glm::dvec2(0);
  std::optional<Neighbourhood> around =
      turns || step.doublings != 0 ? Neighbourhood::around(scene) : std::nullopt;
  if (!around) return;
  if (leaving_ && passage_ && step.doublings <= 0) {
    for (Eye* end : {&passage_->from, &passage_->to})
      *end = lowered_toward(*end, around->visited(), step.doublings, step.about);
    return;
  }
  const std::optional<Aim> aim = turns ? std::nullopt : aim_;
  *this = {};
  aim_ = aim;
  Eye eye = Eye::of(scene.camera, *around);
  if (tips_at(around->visited(), eye.altitude()) && scene.handover == 1)
    return steer_near_ground(scene, *around, step);
  aim_.reset();
  // Zooming in on another body goes to that one.
  const NearBody* pointed =
      step.doublings > 0 && scene.handover == 1 ? body_along(eye, *around, eye.ray(step.about)) : nullptr;
  if (pointed != nullptr && pointed != &around->visited()) {
    eye = eye.moved_to(*pointed);
    around = Neighbourhood::of(scene, std::string(pointed->address));
  }
  const NearBody& body = around->visited();
  eye = tilted(orbited(eye, turn_for_pan(eye, body, step.pan)), step.tilt);
  if (step.doublings > 0) eye = lowered_toward(eye, body, step.doublings, step.about);
  if (step.doublings < 0)
    eye = keeping_limb_in_view(eye, lowered_toward(eye, body, step.doublings, step.about), body);
  set_eye(scene, *around, eye, scene.handover);
  if (step.doublings < 0 && radius_of_sight(eye, body) < kSmallestVisited) hand_back(scene);
}

void Visitor::steer_near_ground(Scene& scene, const Neighbourhood& around, const Camera::Step& step) {
  constexpr double kTremor = 0.03, kStride = 3;
  const NearBody& body = around.visited();
  Eye eye = Eye::of(scene.camera, around);
  if (looks_around_at(body, eye.altitude())) {
    if (step.tilt != glm::dvec2(0))
      scene.camera = carried_to(
          scene.camera,
          glm::normalize(orbited(eye, turn_for_pan(eye, body, kStride * step.tilt)).place) * body.ground);
    scene.camera = looked_around(scene.camera, step.pan);
  } else if (step.pan != glm::dvec2(0) || step.tilt != glm::dvec2(0)) {
    scene.camera = tilted(orbited(eye, turn_for_pan(eye, body, step.pan)), step.tilt).camera(around);
  }
  if (step.doublings < 0) aim_.reset();
  if (step.doublings == 0) return;
  if (!aim_ || glm::distance(aim_->pointer, step.about) > kTremor)
    aim_ = Aim{step.about, ground_pointed_at(Eye::of(scene.camera, around), body, step.about)};
  scene.camera = descended(scene.camera, around, step.doublings, aim_->ground);
}

void Visitor::advance(Scene& scene, double seconds) {
  // The first frame of a camera may wait for its shaders, and the handover must not be over by then.
  constexpr double kLongestStep = 0.1;
  const std::optional<Neighbourhood> around = moving(scene) ? Neighbourhood::around(scene) : std::nullopt;
  if (!around) return;
  if (descent_ && scene.handover == 1) return advance_descent(scene, seconds);
  Eye eye = Eye::of(scene.camera, *around);
  seconds = scene.handover < 1 ? std::min(seconds, kLongestStep) : seconds;
  if (passage_) {
    // A fast zoom out soon leaves nothing of the body to turn.
    if (leaving_ && radius_of_sight(passage_->to, around->visited()) < kSmallestVisited / 8) seconds *= 5;
    if (leaving_ || scene.handover >= Handover::kDissolved) progress_ += seconds / seconds_;
    eye = passage_->at(smooth(progress_));
  }
  double handover =
      std::clamp(scene.handover + (leaving_ && !descent_ ? -seconds : seconds) / kHandoverSeconds, 0.0, 1.0);
  if (leaving_ && !descent_ && progress_ < 1)
    handover = std::max(handover, std::min(scene.handover, std::lerp(1.0, Handover::kDissolved, progress_)));
  set_eye(scene, *around, eye, handover);
  if (leaving_ && handover == 0) stop(scene);
  if (is_flying() && progress_ >= 1) passage_.reset();
}

void Visitor::stop(Scene& scene) {
  if (leaving_) scene.camera = {};
  scene.handover = 1;
  *this = {};
}

}  // namespace sky
