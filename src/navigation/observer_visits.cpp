// The part of Observer that crosses between the flat view and a camera at a body.
#include "catalogue/address.hpp"
#include "landing/near_ground.hpp"
#include "navigation/observer.hpp"
#include "visiting/in_view.hpp"
#include "visiting/visit.hpp"

namespace sky {

void Observer::check_camera() {
  checked_seed_ = scene_.seed;
  for (size_t index = 0; scene_.layers.size() == ridden_layers_.size() && index < scene_.layers.size();
       ++index) {
    if (Neighbourhood::around(scene_)) break;
    scene_.camera.body =
        renamed_in_address(scene_.camera.body, ridden_layers_[index].name, scene_.layers[index].name);
  }
  for (std::string& warning : drop_lost_camera(scene_)) warnings_.push_back(std::move(warning));
}

void Observer::hand_over(const Landmark& body) {
  if (scene_.camera.used()) return;
  visitor_.hand_over(scene_, address_of(scene_, body));
  note_move();
  homing_ = {};
  subject_.reset();
  rider_.jump_to(choose_ride());
  if (const Landmark* focus = navigator.focus(scene_); focus != nullptr && focus->id != body.id)
    navigator.drop_focus();
}

void Observer::hand_over_if_near(glm::dvec2 pointer) {
  const Landmark* target = homing_.target(scene_);
  const std::optional<Landmark> body = target != nullptr ? *target : body_to_visit(scene_, pointer);
  if (body && fills_the_view(scene_, *body)) hand_over(*body);
}

std::optional<Landmark> Observer::body_at_hand() const {
  if (const auto around = Neighbourhood::around(scene_)) return around->landmark;
  for (const glm::dvec2 point : {uncovered_area().centre, glm::dvec2(0)}) {
    if (std::optional<Landmark> body = body_to_visit(scene_, point)) return body;
  }
  return std::nullopt;
}

void Observer::in_flat_view(std::function<void()> action) {
  if (!scene_.camera.used()) return action();
  camera.stop();
  after_passage_.reset();
  visitor_.hand_back(scene_);
  after_handing_back_ = std::move(action);
}

bool Observer::is_on_ground() const {
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene_);
  return around && looks_around_at(around->visited(), scene_.camera.altitude / around->visited().radius_km);
}

void Observer::leave_orbit() {
  if (!scene_.camera.used()) return;
  camera_goal_.reset();
  after_landing_ = nullptr;
  in_flat_view(nullptr);
}

void Observer::fly_to_camera(const std::string& address, const std::optional<Eye>& eye,
                             const std::optional<TimedView>& landing) {
  notice_edits();
  camera.stop();
  navigator.stop_autopilot();
  after_handing_back_ = after_landing_ = nullptr;
  camera_goal_ = after_passage_ = std::nullopt;
  if (landing && scene_.camera.body == address)
    return visitor_.descend_to(scene_, landing->camera, landing->time);
  if (visitor_.fly_to(scene_, address, landing ? std::nullopt : eye)) {
    after_passage_ = landing;
    note_move();
    return rider_.jump_to(choose_ride());
  }
  const Landmark body = sight_at(scene_, address);
  const auto arrive = [this, body, address, eye, landing] {
    hand_over(body);
    if (landing) return visitor_.descend_to(scene_, landing->camera, landing->time);
    if (eye) visitor_.fly_to(scene_, address, eye);
  };
  const std::optional<Landmark> at_hand = scene_.camera.used() ? std::nullopt : body_at_hand();
  if (at_hand && at_hand->id == body.id && body.radius_in(scene_) > kFramedRadius / 3) return arrive();
  fly_to(subject_of(scene_, body));
  after_landing_ = arrive;
}

void Observer::visit(const Landmark& body) {
  navigator.visit(scene_, body);
  fly_to_camera(address_of(scene_, body), std::nullopt);
}

void Observer::steer_visitor(const Camera::Step& step) {
  const bool was_leaving = visitor_.is_leaving();
  const std::string body = scene_.camera.body;
  visitor_.steer(scene_, step);
  if (was_leaving && !visitor_.is_leaving()) after_handing_back_ = after_landing_ = nullptr;
  if (!visitor_.is_flying() && !visitor_.is_leaving()) camera_goal_ = after_passage_ = std::nullopt;
  note_move();
  if (scene_.camera.body != body) rider_.jump_to(choose_ride());
}

void Observer::move_visitor(double seconds, double drift_speed) {
  constexpr glm::dvec2 kDrift(0.022, 0.004);  // In view heights a second.
  Camera::Step step = camera.take_step(seconds);
  if (camera.drifting()) step.pan += kDrift * glm::dvec2(1, is_on_ground() ? 0 : 1) * seconds * drift_speed;
  steer_visitor(step);
  roll_by(step.roll);

  const bool retraces = visitor_.is_flying() && camera_goal_ == history_.current();
  const bool was_flying = visitor_.is_flying();
  const std::string body = scene_.camera.body;
  visitor_.advance(scene_, seconds);
  note_move();
  if (std::exchange(left_at_.time, scene_.time) != scene_.time ||
      (scene_.camera.used() && scene_.camera.body != body))
    rider_.jump_to(choose_ride());
  if (const auto landing = visitor_.is_flying() ? std::nullopt : std::exchange(after_passage_, std::nullopt))
    visitor_.descend_to(scene_, landing->camera, landing->time);
  if (was_flying && !visitor_.is_flying()) {
    if (retraces) history_.correct_current(left_at_);
    camera_goal_.reset();
  }
  if (const auto next = scene_.camera.used() ? nullptr : std::exchange(after_handing_back_, nullptr)) next();
}

void Observer::drag(glm::dvec2 point, double timestamp) {
  if (tilt_from_) return steer_visitor({.tilt = std::exchange(*tilt_from_, point) - point});
  if (scene_.camera.used()) return steer_visitor({.pan = camera.drag_to(point, timestamp)});
  camera.drag(scene_.view, point, timestamp, Roll(scene_.roll));
}

bool Observer::grab_to_tilt(glm::dvec2 point) {
  if (!scene_.camera.used()) {
    const std::optional<Landmark> body = body_to_visit(scene_, on_sky(point));
    if (!body) return false;
    navigator.stop_autopilot();
    hand_over(*body);
  }
  camera.stop();
  tilt_from_ = point;
  return true;
}

void Observer::release(double timestamp) {
  tilt_from_.reset();
  camera.release(timestamp);
}

void Observer::fly_toward(glm::dvec2 point) {
  constexpr double kDoublings = 1.5;
  if (const auto around = Neighbourhood::around(scene_)) {
    if (visitor_.fly_toward(scene_, point, kDoublings)) return;
    if (const std::optional<Landmark> sight = pick_in_sky(scene_, *around, point);
        sight && sight->family != Family::kGalaxy)
      fly_to(*sight);
    return;
  }
  Scene closer = shown();
  closer.view = closer.view.panned(on_sky(point)).zoomed_to(closer.view.zoom + kDoublings);
  fly_to(Subject{.view = closer.view, .ride = Ride(closer), .time = closer.time});
}

}  // namespace sky
